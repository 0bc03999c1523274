package dev.cocomo.cli.maintain;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cocomo.cli.input.ProjectInput;
import dev.cocomo.formats.json.Json;
import dev.cocomo.formats.maintenance.ProjectionReport;
import dev.cocomo.formats.maintenance.ProjectionTables;
import dev.cocomo.formats.report.TextTable;
import dev.cocomo.formats.table.TableWriter;
import dev.cocomo.model.maintenance.Maintenance;
import dev.cocomo.model.maintenance.MaintenancePlan;
import dev.cocomo.model.maintenance.Projection;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "maintain", description = "Projects the maintenance of a project from a file, without a server.")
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

    @Option(names = "--format", paramLabel = "text|json|csv", description = "Default: text.")
    Format format = Format.TEXT;

    @Override
    public void run() {
        ProjectInput.Loaded loaded = input.load(file);
        List<String> warnings = new ArrayList<>(loaded.notes());
        MaintenancePlan plan = flags.plan(input.languageFilter(), warnings);
        Projection projection = Maintenance.project(loaded.project(), loaded.model(), plan);
        warnings.addAll(projection.warnings());
        warnings.forEach(warning -> spec.commandLine().getErr().println("warning: " + TextTable.printable(warning)));
        String output = switch (format) {
            case TEXT -> ProjectionReport.of(projection, plan);
            case JSON ->
                Json.pretty(((ObjectNode) Json.toTree(projection)).set("warnings", Json.toTree(warnings))) + "\n";
            case CSV -> TableWriter.csv(ProjectionTables.years(projection));
        };
        spec.commandLine().getOut().print(output);
    }
}
