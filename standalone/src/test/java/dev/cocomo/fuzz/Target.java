package dev.cocomo.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cocomo.fixtures.Workbooks;
import dev.cocomo.formats.archive.ArchiveOptions;
import dev.cocomo.formats.archive.ArchiveReader;
import dev.cocomo.formats.counter.LanguageFilter;
import dev.cocomo.formats.est.EstFile;
import dev.cocomo.formats.json.Json;
import dev.cocomo.formats.json.ModelFile;
import dev.cocomo.formats.maintenance.YearlyChange;
import dev.cocomo.formats.project.FileContent;
import dev.cocomo.formats.project.ProjectFile;
import dev.cocomo.formats.project.ProjectLines;
import dev.cocomo.formats.project.ProjectReader;
import dev.cocomo.formats.project.ReadOptions;
import dev.cocomo.formats.report.Dossier;
import dev.cocomo.formats.report.Export;
import dev.cocomo.formats.table.TableOptions;
import dev.cocomo.formats.tracker.ExportOptions;
import dev.cocomo.formats.tracker.ExportedBacklog;
import dev.cocomo.formats.tracker.IssueExport;
import dev.cocomo.formats.tracker.Mapping;
import dev.cocomo.formats.tracker.Tracker;
import dev.cocomo.formats.tracker.Translator;
import dev.cocomo.kit.backup.BackupLines;
import dev.cocomo.kit.event.Records;
import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.forecast.Experience;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.simulation.MonteCarlo;
import dev.cocomo.model.simulation.SimulationSettings;
import dev.cocomo.model.tracking.Tracking;
import dev.cocomo.source.language.Languages;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.kafka.common.header.internals.RecordHeaders;

/** The readers that fuzz/run feeds. Each may refuse its input as invalid; any other failure is a finding. */
public enum Target {
    /** JSON, YAML, .est, a table of modules or a counter's report. */
    PROJECT(Target::project),
    /** The XML of a worksheet's rows, since changes to a packed workbook only ever break its checksums. */
    WORKSHEET(rows -> project(Workbooks.of(rows, "Module"))),
    /** The XML of an OpenDocument file's sheets, for the same reason. */
    ODS(sheets -> project(Workbooks.ods(sheets))),
    /** This and the next go straight to their readers, since PROJECT takes a damaged file for a table, which is slow. */
    EST(file -> {
        EstFile est = EstFile.read(new String(file, UTF_8));
        estimate(est.project(), Objects.requireNonNullElse(est.model(), Models.cocomo2000()));
    }),
    /** Reads any counter's report before it refuses one that compares nothing. */
    COUNTER(report -> YearlyChange.read(report, 12, LanguageFilter.DEFAULT)),
    SOURCE(file -> Languages.all().forEach(language -> language.read(new String(file, UTF_8)))),
    NDJSON(Target::lines),
    ARCHIVE(file -> ArchiveReader.read(file, ArchiveOptions.DETECT)),
    MODEL(Target::model),
    WEBHOOK(body -> forEachTracker(body, Target::webhook)),
    EXPORT(file -> forEachTracker(file, Target::export)),
    /** An export or the plain table, of a kind that is not given, through to its forecast. */
    BACKLOG(Target::forecast),
    EVENT(body -> Records.of("any", "any", Records.read(new RecordHeaders(), body))),
    BACKUP(BackupLines::read);

    private static final Mapping MAPPING = new Mapping(
            Map.of("BILL", "billing"),
            Map.of("api", "Core"),
            null,
            "customfield_10072",
            null,
            Map.of("S", 3.0),
            1.0,
            List.of(),
            List.of(),
            Map.of(),
            Map.of());

    private final Reader reader;

    private interface Reader {
        void read(byte[] input) throws IOException;
    }

    private interface TrackerReader {
        void read(Tracker tracker, byte[] input);
    }

    Target(Reader reader) {
        this.reader = reader;
    }

    /** Jazzer's entry point. */
    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        named(System.getProperty("fuzz.target")).feed(input);
    }

    static Target named(String name) {
        return valueOf(name.toUpperCase(Locale.ROOT));
    }

    void feed(byte[] input) throws IOException {
        feed(reader, input);
    }

    private static void feed(Reader reader, byte[] input) throws IOException {
        try {
            reader.read(input);
        } catch (InvalidInputException refusal) {
            require(!refusal.problems().isEmpty(), "a refusal gives no reason");
        }
    }

    private static void project(byte[] file) {
        FileContent content = ProjectReader.read(file, ReadOptions.DEFAULT);
        Project project = content.project();
        require(
                ProjectReader.read(ProjectFile.write(project), ReadOptions.DEFAULT)
                        .project()
                        .equals(project),
                "the project changes when it is written and read again");
        estimate(project, Objects.requireNonNullElse(content.model(), Models.cocomo2000()));
    }

    private static void model(byte[] file) {
        byte[] project = "module,sloc,rely\nCore,10000,H".getBytes(UTF_8);
        estimate(ProjectReader.read(project, ReadOptions.DEFAULT).project(), ModelFile.read(file));
    }

    private static void estimate(Project project, Model model) {
        Estimate estimate = Estimator.estimate(project, model);
        require(
                Double.isFinite(
                        estimate.pessimistic().cost() + estimate.pessimistic().staff()),
                "the estimate is not finite");
        Dossier dossier = new Dossier(
                project,
                Tracking.NONE,
                model,
                estimate,
                () -> MonteCarlo.simulate(project, model, SimulationSettings.of(100, 1)),
                List.of(),
                null);
        Export.REPORT.of(dossier);
        Export.BASIS_OF_ESTIMATE.of(dossier);
    }

    private static void lines(byte[] file) throws IOException {
        ProjectLines lines = new ProjectLines(new BufferedInputStream(new ByteArrayInputStream(file)), null);
        for (ProjectLines.JsonLine line = lines.next(); line != null; line = lines.next()) {
            line.read(note -> {});
        }
    }

    private static void forEachTracker(byte[] input, TrackerReader reader) throws IOException {
        for (Tracker tracker : Tracker.values()) {
            feed(bytes -> reader.read(tracker, bytes), input);
        }
    }

    private static void webhook(Tracker tracker, byte[] body) {
        Translator translator = new Translator(tracker, MAPPING);
        tracker.notices(Json.tree(body), header -> "issues", MAPPING, Instant.EPOCH)
                .forEach(notice -> translator.translate(notice.issue(), "fuzz", null, null));
    }

    private static void export(Tracker tracker, byte[] file) {
        Translator translator = new Translator(tracker, MAPPING);
        IssueExport.read(file, tracker, MAPPING, TableOptions.DETECT)
                .issues()
                .forEach(issue -> translator.translate(issue, "fuzz", null, null));
    }

    private static void forecast(byte[] file) {
        new ExportedBacklog(file, ExportOptions.of(TableOptions.DETECT))
                .forecast(LocalDate.of(2027, 1, 1), null, Experience.NONE);
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(otherwise);
        }
    }
}
