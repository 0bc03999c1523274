package dev.cocomo.cli.calibrate;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cocomo.cli.input.InputFiles;
import dev.cocomo.cli.input.ProjectInput;
import dev.cocomo.formats.archive.ArchiveReader;
import dev.cocomo.formats.archive.ArchiveReading;
import dev.cocomo.formats.json.Json;
import dev.cocomo.formats.json.ModelFile;
import dev.cocomo.formats.report.TextTable;
import dev.cocomo.model.calibration.Baseline;
import dev.cocomo.model.calibration.Calibration;
import dev.cocomo.model.calibration.CalibrationMethod;
import dev.cocomo.model.calibration.CalibrationOptions;
import dev.cocomo.model.calibration.CalibrationResult;
import dev.cocomo.model.calibration.Calibrator;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "calibrate",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Fits the model to finished projects and tests it on held-out ones, without a server.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  cocomo calibrate examples/history.csv --method constant --out model.json",
            "",
            "A message that names an option such as sizeUnit means the flag --size-unit."
        })
public final class CalibrateCommand implements Runnable {

    private static final int REFUSALS_SHOWN = 20;
    /** A run that is over by then needs no progress report. */
    private static final long QUIET_NANOS = Duration.ofSeconds(3).toNanos();

    enum Format {
        TEXT,
        JSON
    }

    @Spec
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    CommandSpec spec;

    @Parameters(
            paramLabel = "FILE",
            description = "CSV, TSV, XLSX, ODS, ARFF or an archive file; - for standard input.")
    String file = "-";

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "constant (default), exponent, drivers or analogy.")
    CalibrationMethod method = CalibrationMethod.CONSTANT;

    @Option(names = "--use-recommended", description = "Fits by the recommended method, in place of --method.")
    boolean useRecommended;

    @Option(
            names = "--strata",
            split = ",",
            paramLabel = "TAG",
            description = "For analogy: columns on which agreeing makes projects alike.")
    List<String> strata = new ArrayList<>();

    @Option(
            names = "--group-by",
            paramLabel = "TAG",
            description = "Also tests with whole groups held out: a column, or ratings.")
    @Nullable
    String groupBy;

    @Option(names = "--chronological", description = "Also tests each project on those that finished before it.")
    boolean chronological;

    @Option(
            names = "--model",
            paramLabel = "MODEL",
            description = "A model file or a published model's id, to start from. Default: cocomo-ii-2000.")
    String model = Models.COCOMO_2000;

    @Option(names = "--format", paramLabel = "text|json", description = "Default: text.")
    Format format = Format.TEXT;

    @Option(
            names = "--out",
            paramLabel = "MODEL_FILE",
            description = "Saves the fitted model, for cocomo estimate --model.")
    @Nullable
    Path out;

    @Mixin
    ArchiveFlags flags = new ArchiveFlags();

    private long lastReport = System.nanoTime();

    @Override
    public void run() {
        CalibrationOptions options = new CalibrationOptions(method, strata, groupBy, chronological, useRecommended);
        Baseline baseline = Baseline.of(ProjectInput.chosen(model));
        ArchiveReading reading = ArchiveReader.read(InputFiles.read(file, ArchiveReader.MOST_BYTES), flags.options());
        reading.assumptions().forEach(assumption -> tell("assumed", assumption));
        reading.refused().stream()
                .limit(REFUSALS_SHOWN)
                .forEach(row -> tell("refused", "row " + row.row() + ": " + row.reason()));
        if (reading.refused().size() > REFUSALS_SHOWN) {
            tell("refused", reading.refused().size() + " rows in all; --format json lists them");
        }

        Calibration calibration = Calibrator.calibrate(reading.projects(), baseline, options, this::report);

        calibration.result().warnings().forEach(warning -> tell("warning", warning));
        if (out != null) {
            save(calibration.model(), out);
        }
        spec.commandLine()
                .getOut()
                .print(
                        format == Format.JSON
                                ? json(calibration.result(), reading)
                                : CalibrationReport.of(calibration.result(), reading));
    }

    private void report(double fraction) {
        if (System.nanoTime() - lastReport > QUIET_NANOS) {
            lastReport = System.nanoTime();
            tell("progress", (int) (100 * fraction) + "%");
        }
    }

    private void tell(String kind, String message) {
        spec.commandLine().getErr().println(kind + ": " + TextTable.printable(message));
    }

    private void save(Model fitted, Path target) {
        try {
            if (Files.exists(target) && !file.equals("-") && Files.isSameFile(target, Path.of(file))) {
                throw new InvalidInputException(
                        "--out", "is the file of finished projects, which would be overwritten");
            }
            Files.write(target, ModelFile.write(fitted));
        } catch (NoSuchFileException e) {
            throw new InvalidInputException("--out", "the folder of " + target + " does not exist");
        } catch (IOException e) {
            throw new InvalidInputException("--out", "cannot be written: " + e.getMessage());
        }
    }

    /** A script that reads only the JSON must still learn how the file was read. */
    private static String json(CalibrationResult result, ArchiveReading reading) {
        ObjectNode json = (ObjectNode) Json.toTree(result);
        ObjectNode read = json.putObject("import").put("format", reading.format());
        read.set("columns", Json.toTree(reading.columns()));
        read.set("assumptions", Json.toTree(reading.assumptions()));
        read.set("refused", Json.toTree(reading.refused()));
        return Json.pretty(json) + "\n";
    }
}
