package dev.cocomo.cli.estimate;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cocomo.cli.input.ProjectInput;
import dev.cocomo.formats.json.Json;
import dev.cocomo.formats.report.EstimateTables;
import dev.cocomo.formats.report.TextReport;
import dev.cocomo.formats.report.TextTable;
import dev.cocomo.formats.table.TableWriter;
import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.Estimator;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "estimate", description = "Estimates a project from a file, without a server.")
public final class EstimateCommand implements Runnable {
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

    @Option(names = "--format", paramLabel = "text|json|csv", description = "Default: text.")
    Format format = Format.TEXT;

    @Override
    public void run() {
        ProjectInput.Loaded loaded = input.load(file);
        Estimate estimate = Estimator.estimate(loaded.project(), loaded.model());
        List<String> warnings = Stream.concat(loaded.notes().stream(), estimate.warnings().stream())
                .toList();
        warnings.forEach(warning -> spec.commandLine().getErr().println("warning: " + TextTable.printable(warning)));
        spec.commandLine()
                .getOut()
                .print(
                        switch (format) {
                            case TEXT -> TextReport.of(loaded.project(), estimate);
                            case JSON -> json(estimate, warnings);
                            case CSV -> TableWriter.csv(EstimateTables.form(loaded.project(), estimate));
                        });
    }

    /** A script that reads only the JSON must still learn what was assumed about the file. */
    private static String json(Estimate estimate, List<String> warnings) {
        ObjectNode json = (ObjectNode) Json.toTree(estimate);
        return Json.pretty(json.set("warnings", Json.toTree(warnings))) + "\n";
    }
}
