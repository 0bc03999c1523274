package dev.cocomo.formats.report;

import static dev.cocomo.formats.report.Wording.EFFORT;
import static dev.cocomo.formats.report.Wording.SCHEDULE;
import static dev.cocomo.formats.report.Wording.percent;
import static dev.cocomo.formats.report.Wording.whole;

import dev.cocomo.formats.report.Block.Grid;
import dev.cocomo.formats.report.Charts.Bar;
import dev.cocomo.formats.report.Charts.Mark;
import dev.cocomo.formats.report.Charts.Scale;
import dev.cocomo.formats.report.Svg.Point;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.simulation.Distribution;
import dev.cocomo.model.simulation.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the simulation says: percentiles, risks, contingency and joint confidence. */
final class Ranges {
    private static final int MOST_BARS = 8;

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
                            + " stayed within (seed " + run.seed() + "). The trials draw the model's own error and "
                            + Wording.count(run.uncertainInputs(), "input") + " given as a range."));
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

    /** Without labour rates a budget is one of effort. */
    private Distribution budget(Simulation run) {
        return dossier.hasCost() ? run.cost() : run.effortPm();
    }

    private String unit() {
        return dossier.hasCost() ? dossier.estimate().currency() : EFFORT;
    }

    private List<Block> from(Function<Simulation, List<Block>> blocks) {
        return simulation == null ? List.of(new Block.Note(refusal)) : blocks.apply(simulation);
    }
}
