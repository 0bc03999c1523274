package dev.cocomo.cli.analysis;

import static dev.cocomo.formats.report.TextTable.figure;

import dev.cocomo.cli.input.ProjectFlags;
import dev.cocomo.cli.input.ProjectInput;
import dev.cocomo.cli.input.Subject;
import dev.cocomo.cli.output.Answer;
import dev.cocomo.cli.output.Columns;
import dev.cocomo.cli.output.Format;
import dev.cocomo.cli.output.Page;
import dev.cocomo.model.comparison.Comparison;
import dev.cocomo.model.comparison.Contribution;
import dev.cocomo.model.comparison.ModuleChange;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Problem;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "compare",
        description = "Divides the change from one project to another among its causes. Flags apply to both.",
        footerHeading = "%nExamples:%n",
        footer = "  cocomo compare examples/minimal.json examples/modules.csv --labor-rate 9000")
public final class CompareCommand implements Runnable {
    @Spec
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    CommandSpec spec;

    @Parameters(index = "0", paramLabel = "BEFORE", description = ProjectInput.FILE)
    String before = "";

    @Parameters(index = "1", paramLabel = "AFTER", description = "Another.")
    String after = "";

    @Option(names = "--format", paramLabel = "FORMAT", description = AnalysisCommand.FORMATS)
    Format format = Format.TEXT;

    @Mixin
    ProjectFlags project = new ProjectFlags();

    @Mixin
    ProjectInput input = new ProjectInput();

    @Override
    public void run() {
        Subject first = load("before", before);
        Subject second = load("after", after);
        Comparison change = Comparison.of(first.project(), first.model(), second.project(), second.model());
        new Change(first, second, change).print(spec, format);
    }

    private Subject load(String side, String file) {
        try {
            return project.apply(input.load(file));
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.problems().stream()
                    .map(problem -> new Problem(side, problem.toString()))
                    .toList());
        }
    }

    private record Change(Subject before, Subject after, Comparison json) implements Answer {
        @Override
        public boolean hasCost() {
            return before.hasCost() && Objects.equals(before.money(), after.money());
        }

        @Override
        public List<String> warnings() {
            return Stream.of(
                            before.warnings(List.of()).stream().map(warning -> "Before: " + warning),
                            after.warnings(List.of()).stream().map(warning -> "After: " + warning),
                            json.warnings().stream())
                    .flatMap(warnings -> warnings)
                    .toList();
        }

        @Override
        public void write(Page page) {
            String money = hasCost() ? after.money() : null;
            page.title("From " + before.project().name() + " to "
                            + after.project().name())
                    .paragraph("Effort changes by " + signed(json.effortChangePm(), 1) + " " + Columns.EFFORT
                            + " and the schedule by " + signed(json.scheduleChangeMonths(), 1) + " " + Columns.SCHEDULE
                            + ". " + cost())
                    .table(
                            TotalsRow.columns(money),
                            List.of(new TotalsRow("Before", json.before()), new TotalsRow("After", json.after())))
                    .table(
                            new Columns<>("Cause", Contribution::label)
                                    .effort(Contribution::effortPm)
                                    .cost(money, Contribution::cost),
                            json.causes().stream()
                                    .filter(cause -> money != null || cause.effortPm() != 0)
                                    .toList())
                    .table(
                            new Columns<>("Change by module", Change::name)
                                    .figure("Size", "SLOC", 0, ModuleChange::slocChange)
                                    .effort(ModuleChange::effortChangePm)
                                    .cost(money, ModuleChange::costChange),
                            json.modules());
        }

        private String cost() {
            if (hasCost()) {
                return "Cost changes by " + signed(json.costChange(), 0) + " " + after.money() + ".";
            }
            if (before.hasCost() && after.hasCost()) {
                return "The costs are in different currencies, so they are not compared.";
            }
            return before.hasCost() || after.hasCost()
                    ? "There is no cost to compare, because only one side has a labour rate."
                    : Subject.NO_COST;
        }

        private static String name(ModuleChange module) {
            if (module.before() == null) {
                return module.after() + " (added)";
            }
            if (module.after() == null) {
                return module.before() + " (removed)";
            }
            return module.after() + (module.after().equals(module.before()) ? "" : " (was " + module.before() + ")");
        }

        private static String signed(double value, int decimals) {
            return (value > 0 ? "+" : "") + figure(value, decimals);
        }
    }
}
