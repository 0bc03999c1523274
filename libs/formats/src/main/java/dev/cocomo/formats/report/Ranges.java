package dev.cocomo.formats.report;

import static dev.cocomo.formats.report.Wording.EFFORT;
import static dev.cocomo.formats.report.Wording.SCHEDULE;
import static dev.cocomo.formats.report.Wording.exact;
import static dev.cocomo.formats.report.Wording.percent;
import static dev.cocomo.formats.report.Wording.signed;
import static dev.cocomo.formats.report.Wording.tenths;
import static dev.cocomo.formats.report.Wording.whole;

import dev.cocomo.formats.report.Block.Grid;
import dev.cocomo.formats.report.Charts.Bar;
import dev.cocomo.formats.report.Charts.Mark;
import dev.cocomo.formats.report.Charts.Scale;
import dev.cocomo.formats.report.Svg.Point;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.project.Status;
import dev.cocomo.model.simulation.Contingency;
import dev.cocomo.model.simulation.Distribution;
import dev.cocomo.model.simulation.JointConfidence;
import dev.cocomo.model.simulation.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the simulation says: percentiles, risks, contingency and joint confidence. */
final class Ranges {
    private static final int MOST_BARS = 8;
    private static final int CURVE_ROWS = 5;

    private final Dossier dossier;
    private final @Nullable Simulation simulation;
    private final String refusal;

    private Ranges(Dossier dossier, @Nullable Simulation simulation, String refusal) {
        this.dossier = dossier;
        this.simulation = simulation;
        this.refusal = refusal;
    }

    /** A project that is too large to simulate still gets the rest of its report. */
    static Ranges of(Dossier dossier) {
        try {
            return new Ranges(dossier, dossier.simulation().get(), "");
        } catch (InvalidInputException e) {
            return new Ranges(dossier, null, "The project cannot be simulated: " + e.getMessage());
        }
    }

    /** The budget and its chance, for a summary. Work that has ended, or has no size, needs none. */
    List<Block> verdict() {
        Status status = dossier.typed().status();
        if (status == Status.FINISHED
                || status == Status.CANCELLED
                || dossier.estimate().mostLikely().effortPm() == 0) {
            return List.of();
        }
        return from(run -> {
            Contingency.Reserve reserve =
                    dossier.hasCost() ? reserves(run).cost() : reserves(run).effortPm();
            String level = percent(reserves(run).confidence());
            return List.of(new Block.Paragraph("The chance that the most likely figure is enough is "
                    + percent(budget(run).chanceWithinEstimate())
                    + (reserve.contingency() > 0
                            ? ". For " + level + " confidence, budget " + amount(reserve.atConfidence()) + " " + unit()
                                    + ": a contingency of " + amount(reserve.contingency()) + "."
                            : ", so " + level + " confidence needs no contingency.")));
        });
    }

    List<Block> percentiles() {
        return from(run -> {
            Grid grid = Grid.headed("Figure", "Most likely", "Chance within it", "P10", "P50", "P80", "P90");
            add(grid, "Effort (" + EFFORT + ")", run.effortPm(), Wording::tenths);
            add(grid, "Schedule (" + SCHEDULE + ")", run.scheduleMonths(), Wording::tenths);
            if (dossier.hasCost()) {
                add(grid, "Cost (" + run.currency() + ")", run.cost(), Wording::whole);
            }
            return List.of(
                    grid,
                    new Block.Note("P80 is the figure that 80% of " + Wording.count(run.trials(), "trial")
                            + " stayed within (seed " + run.seed() + "). The trials draw the model's own error, the"
                            + " listed risks, and " + Wording.count(run.uncertainInputs(), "input")
                            + " given as a range, with a correlation of " + exact(run.correlation()) + "."
                            + run.warnings().stream()
                                    .filter(warning ->
                                            !dossier.estimate().warnings().contains(warning))
                                    .map(warning -> " " + warning)
                                    .collect(Collectors.joining())));
        });
    }

    List<Block> charts() {
        if (simulation == null || simulation.effortPm().estimate() == 0) {
            return List.of();
        }
        List<Block> charts = new ArrayList<>();
        charts.add(curve("budget", unit(), budget(simulation)));
        charts.add(curve("schedule", SCHEDULE, simulation.scheduleMonths()));
        List<Bar> swings = simulation.sensitivity().stream()
                .limit(MOST_BARS)
                .map(input -> new Bar(
                        input.label(), input.atLow().effortPm(), input.atHigh().effortPm(), "main"))
                .toList();
        if (swings.size() > 1) {
            charts.add(Charts.bars(
                    "What moves effort most, each from its 10th to its 90th percentile",
                    Scale.of(EFFORT),
                    swings,
                    simulation.effortPm().estimate()));
        }
        return charts;
    }

    /** What each risk of the register adds on average. */
    List<Block> riskEffects() {
        if (simulation == null || simulation.risks().isEmpty()) {
            return List.of();
        }
        Grid grid = Grid.headed("What each risk adds on average", "Probability", "Effort", "Schedule", "Cost")
                .in("", "", EFFORT, SCHEDULE, simulation.currency());
        simulation
                .risks()
                .forEach(risk -> grid.add(
                        risk.name(),
                        exact(risk.probability() * 100) + "%",
                        signed(risk.meanEffortPm(), 1),
                        signed(risk.meanScheduleMonths(), 1),
                        dossier.hasCost() ? signed(risk.meanCost(), 0) : Wording.NONE));
        return List.of(grid);
    }

    List<Block> contingency() {
        return from(run -> {
            Contingency all = reserves(run);
            String level = percent(all.confidence());
            Grid grid = Grid.headed("Figure", "Most likely", "At " + level + " confidence", "Contingency");
            add(grid, "Effort (" + EFFORT + ")", all.effortPm(), 1);
            add(grid, "Schedule (" + SCHEDULE + ")", all.scheduleMonths(), 1);
            if (dossier.hasCost()) {
                add(grid, "Cost (" + run.currency() + ")", all.cost(), 0);
            }
            JointConfidence joint = joint(run);
            return List.of(
                    grid,
                    new Block.Paragraph("The budget and the schedule at " + level + " each are met together in "
                            + percent(joint.chanceAtSeparatePercentiles()) + " of the trials, and the most likely ones"
                            + " in " + percent(joint.chanceOfEstimate()) + ". Each pair below is met together in "
                            + percent(joint.confidence()) + "."),
                    pairs(run));
        });
    }

    private Grid pairs(Simulation run) {
        List<JointConfidence.Pair> curve = shown(run);
        Grid grid = Grid.headed("Finish by", "Schedule", "Budget").in("", SCHEDULE, unit());
        int rows = Math.min(CURVE_ROWS, curve.size());
        for (int row = 0; row < rows; row++) {
            JointConfidence.Pair pair = curve.get(row * (curve.size() - 1) / Math.max(1, rows - 1));
            grid.add(
                    Wording.date(pair.finishDate()),
                    tenths(pair.scheduleMonths()),
                    amount(dossier.hasCost() ? pair.cost() : pair.effortPm()));
        }
        return grid;
    }

    List<Block> jointCurve() {
        if (simulation == null || joint(simulation).curve().size() < 2) {
            return List.of();
        }
        boolean cost = dossier.hasCost();
        return List.of(Charts.curve(
                "Budgets and schedules that are met together with "
                        + percent(joint(simulation).confidence()) + " confidence. The dots are trials",
                Scale.of(SCHEDULE),
                Scale.of(unit()),
                shown(simulation).stream()
                        .map(pair -> new Point(pair.scheduleMonths(), cost ? pair.cost() : pair.effortPm()))
                        .toList(),
                List.of(new Mark(
                        "Most likely",
                        simulation.scheduleMonths().estimate(),
                        budget(simulation).estimate())),
                simulation.samples().stream()
                        .map(trial -> new Point(trial.scheduleMonths(), cost ? trial.cost() : trial.effortPm()))
                        .toList()));
    }

    private static Block curve(String what, String unit, Distribution spread) {
        return Charts.curve(
                "Chance of staying within a given " + what,
                Scale.of(unit),
                new Scale("Chance", tick -> whole(tick) + "%"),
                spread.curve().stream()
                        .filter(point -> point.percent() <= 97)
                        .map(point -> new Point(point.value(), point.percent()))
                        .toList(),
                List.of(
                        new Mark(
                                "Most likely: " + Wording.rough(spread.estimate()),
                                spread.estimate(),
                                spread.chanceWithinEstimate() * 100),
                        new Mark("P80: " + Wording.rough(spread.p80()), spread.p80(), 80)),
                List.of());
    }

    private static void add(Grid grid, String name, Distribution spread, DoubleFunction<String> spelling) {
        grid.add(
                name,
                spelling.apply(spread.estimate()),
                percent(spread.chanceWithinEstimate()),
                spelling.apply(spread.p10()),
                spelling.apply(spread.p50()),
                spelling.apply(spread.p80()),
                spelling.apply(spread.p90()));
    }

    private static void add(Grid grid, String name, Contingency.Reserve reserve, int decimals) {
        grid.add(
                name,
                TextTable.figure(reserve.estimate(), decimals),
                TextTable.figure(reserve.atConfidence(), decimals),
                signed(reserve.contingency(), decimals));
    }

    private static Contingency reserves(Simulation run) {
        return Objects.requireNonNull(run.contingency());
    }

    /** The curve's two ends lie far out, and nobody would choose them. */
    private static List<JointConfidence.Pair> shown(Simulation run) {
        List<JointConfidence.Pair> curve = joint(run).curve();
        return curve.size() > CURVE_ROWS + 2 ? curve.subList(1, curve.size() - 1) : curve;
    }

    private static JointConfidence joint(Simulation run) {
        return Objects.requireNonNull(run.jointConfidence());
    }

    /** Without labour rates a budget is one of effort. */
    private Distribution budget(Simulation run) {
        return dossier.hasCost() ? run.cost() : run.effortPm();
    }

    private String unit() {
        return dossier.hasCost() ? dossier.estimate().currency() : EFFORT;
    }

    private String amount(double budget) {
        return dossier.hasCost() ? whole(budget) : tenths(budget);
    }

    private List<Block> from(Function<Simulation, List<Block>> blocks) {
        return simulation == null ? List.of(new Block.Note(refusal)) : blocks.apply(simulation);
    }
}
