package dev.cocomo.cli.maintain;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cocomo.cli.input.FolderFlags;
import dev.cocomo.cli.input.LaborRate;
import dev.cocomo.cli.input.ProjectFlags;
import dev.cocomo.cli.input.ProjectInput;
import dev.cocomo.cli.input.Subject;
import dev.cocomo.formats.json.Json;
import dev.cocomo.formats.maintenance.ProjectionReport;
import dev.cocomo.formats.maintenance.ProjectionTables;
import dev.cocomo.formats.report.TextTable;
import dev.cocomo.formats.table.TableWriter;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.maintenance.Maintenance;
import dev.cocomo.model.maintenance.MaintenancePlan;
import dev.cocomo.model.maintenance.Projection;
import dev.cocomo.model.project.Project;
import dev.cocomo.source.folder.CountReport;
import dev.cocomo.source.folder.SourceCount;
import dev.cocomo.source.history.YearOfChange;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "maintain",
        description = "Projects the maintenance of a project from a file, or of a source folder from its git history.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  cocomo maintain examples/billing.yaml --years 10 --added 5 --modified 10",
            "  cocomo maintain libs/model --labor-rate 60/hour --currency EUR"
        })
public final class MaintainCommand implements Runnable {
    enum Format {
        TEXT,
        JSON,
        CSV
    }

    @Spec
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = ProjectInput.FILE)
    String file = "";

    @Mixin
    ProjectInput input = new ProjectInput();

    @Mixin
    PlanFlags flags = new PlanFlags();

    @Option(names = "--currency", paramLabel = "CODE", description = "Such as EUR. It converts nothing.")
    @Nullable
    String currency;

    @Option(names = "--format", paramLabel = "text|json|csv", description = "Default: text.")
    Format format = Format.TEXT;

    private @Nullable YearOfChange measured;

    @Override
    public void run() {
        if (input.folderFlags().asksForChange()) {
            throw new InvalidInputException(
                    "--from", "maintain measures the year before the last commit, so leave out --from and --to");
        }
        Subject loaded = ProjectFlags.ofCurrency(currency).apply(input.load(file));
        List<String> warnings = new ArrayList<>(loaded.notes());
        Project project = loaded.project();
        Double monthlyRate = null;
        LaborRate rate = flags.laborRate;
        if (rate != null) {
            rate.doubt(project.currency()).ifPresent(warnings::add);
            monthlyRate = rate.perPersonMonth(Estimator.hoursPerPersonMonth(project, loaded.model()));
        }
        MaintenancePlan plan =
                flags.plan(monthlyRate, input.folderFlags().languageFilter(), () -> measure(warnings), warnings);
        Projection projection =
                Maintenance.project(monthlyRate == null ? project : priced(project, monthlyRate), loaded.model(), plan);
        warnings.addAll(projection.warnings());
        List<String> remarks = new ArrayList<>(measured == null ? List.of() : List.of(measured.remark()));
        if (loaded.source() instanceof SourceCount count) {
            remarks.add(
                    "Development is the cost of building this much code in the way that the ratings describe, not what it did cost.");
            if (!count.leftOut().isEmpty()) {
                remarks.add(CountReport.leftOut(count.leftOut()));
            }
        }
        if (!hasCost(projection)) {
            remarks.add(Subject.NO_COST);
        }
        PrintWriter err = spec.commandLine().getErr();
        warnings.forEach(warning -> err.println("warning: " + TextTable.printable(warning)));
        if (format == Format.CSV) {
            remarks.forEach(err::println);
        }
        String output = switch (format) {
            case TEXT ->
                ProjectionReport.of(projection, plan)
                        + (remarks.isEmpty() ? "" : "\n" + String.join("\n", remarks) + "\n");
            case JSON -> json(projection, loaded, warnings);
            case CSV -> TableWriter.csv(ProjectionTables.years(projection));
        };
        spec.commandLine().getOut().print(output);
    }

    /** Gives the rate to modules that have none, or the lifetime's cost would leave out their development. */
    private static Project priced(Project project, double monthlyRate) {
        Project resolved = project.resolved();
        return resolved.withModules(resolved.modules().stream()
                .map(module -> module.hasOwnLaborRate() ? module : module.withLaborRate(monthlyRate))
                .toList());
    }

    private static boolean hasCost(Projection projection) {
        return projection.lifetime().cost() > 0;
    }

    /** A folder without a usable history is planned like a file, with a warning that says why. */
    private Optional<YearOfChange> measure(List<String> warnings) {
        if (!FolderFlags.isFolder(file)) {
            return Optional.empty();
        }
        try {
            measured = input.folderFlags().yearOfChange(file);
        } catch (InvalidInputException e) {
            warnings.add("The yearly change could not be measured. " + e.getMessage() + ".");
            return Optional.empty();
        }
        warnings.addAll(measured.warnings());
        if (flags.module != null) {
            warnings.add("The change was measured on the whole folder, not on the module " + flags.module + " alone.");
        }
        return Optional.of(measured);
    }

    private String json(Projection projection, Subject loaded, List<String> warnings) {
        ObjectNode json = (ObjectNode) Json.toTree(projection);
        json.put("hasCost", hasCost(projection));
        json.set("warnings", Json.toTree(warnings));
        if (loaded.source() != null) {
            json.set("source", Json.toTree(loaded.source()));
        }
        if (measured != null) {
            json.set("history", Json.toTree(measured));
        }
        return Json.pretty(json) + "\n";
    }
}
