package dev.cocomo.formats.report;

import static dev.cocomo.formats.report.Wording.EFFORT;
import static dev.cocomo.formats.report.Wording.SCHEDULE;
import static dev.cocomo.formats.report.Wording.hundredths;
import static dev.cocomo.formats.report.Wording.money;
import static dev.cocomo.formats.report.Wording.rough;
import static dev.cocomo.formats.report.Wording.tenths;
import static dev.cocomo.formats.report.Wording.whole;

import dev.cocomo.formats.report.Block.Entry;
import dev.cocomo.formats.report.Block.Grid;
import dev.cocomo.formats.report.Block.Tile;
import dev.cocomo.model.analogy.Correction;
import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.EstimateInterval;
import dev.cocomo.model.estimate.ModuleEstimate;
import dev.cocomo.model.estimate.Subtotal;
import dev.cocomo.model.estimate.Totals;
import dev.cocomo.model.estimate.TrackRecord;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.Parameters;
import dev.cocomo.model.phase.Timeline;
import dev.cocomo.model.project.Stage;
import dev.cocomo.model.risk.Risk;
import java.util.ArrayList;
import java.util.List;

/** What the model calculated, as both reports show it. */
final class Results {
    private Results() {}

    /** The 80% interval, with the most likely figures beneath it, and where it comes from. */
    static List<Block> headline(Dossier dossier) {
        Estimate estimate = dossier.estimate();
        Totals low = estimate.interval().low();
        Totals likely = estimate.mostLikely();
        Totals high = estimate.interval().high();
        List<Tile> tiles = new ArrayList<>();
        tiles.add(new Tile(
                "Effort, 80% interval",
                tenths(low.effortPm()) + " to " + tenths(high.effortPm()) + " " + EFFORT,
                "Most likely " + tenths(likely.effortPm()) + ", with " + tenths(likely.staff())
                        + " people on average"));
        tiles.add(
                dossier.hasCost()
                        ? new Tile(
                                "Cost, 80% interval",
                                rough(low.cost()) + " to " + rough(high.cost()) + " " + estimate.currency(),
                                "Most likely " + whole(likely.cost()) + unpriced(dossier))
                        : new Tile("Cost", "No cost", "There is no labour rate"));
        tiles.add(new Tile(
                "Schedule, 80% interval",
                tenths(low.scheduleMonths()) + " to " + tenths(high.scheduleMonths()) + " " + SCHEDULE,
                "Most likely " + tenths(likely.scheduleMonths())));
        Timeline timeline = dossier.timeline();
        tiles.add(
                timeline.startDate() == null
                        ? new Tile("Planned finish", "No date", "There is no start date")
                        : new Tile(
                                "Planned finish",
                                Wording.date(timeline.finishDate()),
                                "From a start on " + timeline.startDate()));
        tiles.addAll(Standing.tiles(dossier));
        return List.of(new Block.Tiles(tiles), new Block.Note(estimate.intervalBasis()));
    }

    private static String unpriced(Dossier dossier) {
        long modules = dossier.project().resolved().modules().stream()
                .filter(module -> !module.hasOwnLaborRate())
                .count();
        return modules == 0 ? "" : ", leaving out " + Wording.count(modules, "module") + " with no labour rate";
    }

    static List<Block> totals(Estimate estimate) {
        Grid grid = Grid.headed("Range", "Effort", "Schedule", "Staff", "Cost", "SLOC per", "Cost per")
                .in("", EFFORT, SCHEDULE, "people", estimate.currency(), "person-month", "SLOC");
        addEnd(grid, "80% interval, low", estimate.interval().low());
        add(grid, "Most likely", estimate.mostLikely(), true);
        addEnd(grid, "80% interval, high", estimate.interval().high());
        add(grid, "Optimistic", estimate.optimistic(), false);
        add(grid, "Pessimistic", estimate.pessimistic(), false);
        return List.of(
                grid,
                new Block.Note("The interval's ends are the 10th and 90th percentiles of effort and of schedule, each"
                        + " by itself. Optimistic and pessimistic are the USC tool's fixed multiples of the most likely"
                        + " effort; real projects often fall outside them."));
    }

    /** Its effort and its schedule do not belong together, so it has no staff. */
    private static void addEnd(Grid grid, String name, Totals end) {
        grid.add(name, tenths(end.effortPm()), tenths(end.scheduleMonths()), "", money(end.cost()), "", "");
    }

    private static void add(Grid grid, String name, Totals row, boolean stressed) {
        grid.add(
                stressed,
                name,
                tenths(row.effortPm()),
                tenths(row.scheduleMonths()),
                tenths(row.staff()),
                money(row.cost()),
                tenths(row.slocPerPm()),
                row.cost() == 0 ? Wording.NONE : hundredths(row.costPerSloc()));
    }

    /** With the subtotals of any subsystems. */
    static List<Block> modules(Estimate estimate) {
        Grid grid = Grid.headed("Module", "Size", "EAF", "Nominal effort", "Effort", "Staff", "Cost")
                .in("", "SLOC", "", EFFORT, EFFORT, "people", estimate.currency());
        for (ModuleEstimate module : estimate.modules()) {
            grid.add(
                    module.name(),
                    whole(module.sloc()),
                    hundredths(module.eaf()),
                    tenths(module.nominalEffortPm()),
                    tenths(module.effortPm()),
                    tenths(module.staff()),
                    money(module.cost()));
        }
        Totals all = estimate.mostLikely();
        grid.add(
                true,
                "Project",
                whole(estimate.sloc()),
                "",
                tenths(estimate.nominalEffortPm()),
                tenths(all.effortPm()),
                tenths(all.staff()),
                money(all.cost()));
        Block note =
                new Block.Note("SLOC are source lines of code, here the equivalent in new lines. EAF is the product"
                        + " of a module's effort multipliers.");
        return estimate.subsystems().isEmpty() ? List.of(grid, note) : List.of(grid, note, subsystems(estimate));
    }

    private static Grid subsystems(Estimate estimate) {
        Grid grid = Grid.headed("Subsystem", "Size", "Effort", "Cost").in("", "SLOC", EFFORT, estimate.currency());
        for (Subtotal each : estimate.subsystems()) {
            grid.add(each.name(), whole(each.sloc()), tenths(each.effortPm()), money(each.cost()));
        }
        return grid;
    }

    static Grid productivity(Estimate estimate) {
        Grid grid = Grid.headed("Module", "Labour rate", "Productivity", "Cost per SLOC", "Translation")
                .in("", "per person-month", "SLOC per person-month", estimate.currency(), EFFORT);
        for (ModuleEstimate module : estimate.modules()) {
            grid.add(
                    module.name(),
                    money(module.laborRate()),
                    tenths(module.slocPerPm()),
                    module.cost() == 0 ? Wording.NONE : hundredths(module.costPerSloc()),
                    tenths(module.translationPm()));
        }
        return grid;
    }

    /** The modules with ratings that are dangerous together. */
    static List<Block> ratingRisks(Estimate estimate) {
        Grid grid = Grid.headed("Module", "Total", "Schedule", "Product", "Personnel", "Process", "Platform", "Reuse");
        for (ModuleEstimate module : estimate.modules()) {
            Risk risk = module.risk();
            if (risk.total() > 0) {
                grid.add(
                        module.name(),
                        tenths(risk.total()),
                        tenths(risk.schedule()),
                        tenths(risk.product()),
                        tenths(risk.personnel()),
                        tenths(risk.process()),
                        tenths(risk.platform()),
                        tenths(risk.reuse()));
            }
        }
        return grid.rows().isEmpty()
                ? List.of()
                : List.of(
                        new Block.Heading("Ratings that are risky together"),
                        grid,
                        new Block.Note("The worst possible total is about 100. These scores change no figure."));
    }

    static List<Block> model(Dossier dossier) {
        Model model = dossier.model();
        Estimate estimate = dossier.estimate();
        Parameters given = model.parameters();
        List<Entry> entries = new ArrayList<>();
        entries.add(new Entry("Model", model.name() + " (" + model.modelId() + "), " + Wording.of(estimate.stage())));
        if (!model.description().isBlank()) {
            entries.add(new Entry("Description", model.description()));
        }
        entries.add(new Entry(
                "Nominal effort",
                estimate.stage() == Stage.APPLICATION_COMPOSITION
                        ? "New application points over the productivity rating"
                        : "A x (SLOC / 1000)^E, with A = " + constant(given.a()) + " and E = " + constant(given.b())
                                + " + " + hundredths(estimate.scaleFactorSum()) + " / 100 = "
                                + constant(estimate.exponent()) + ". Modules share it by size, and each multiplies"
                                + " its share by its EAF."));
        entries.add(new Entry(
                "Nominal schedule",
                "C x (effort without SCED)^F = " + tenths(estimate.nominalScheduleMonths()) + " " + SCHEDULE
                        + ", with C = " + constant(given.c()) + " and F = "
                        + constant(given.scheduleExponent(estimate.scaleFactorSum())) + "."));
        Correction analogy = estimate.analogy();
        if (analogy == null) {
            return List.of(new Block.Entries(entries));
        }
        entries.add(
                new Entry("Analogy", "Similar projects multiplied effort by " + hundredths(analogy.factor()) + "."));
        Grid similar = Grid.headed("Most similar finished projects", "Size", "Actual effort")
                .in("", "SLOC", EFFORT);
        analogy.similarProjects()
                .forEach(like -> similar.add(like.name(), whole(like.sloc()), tenths(like.actualEffortPm())));
        return List.of(new Block.Entries(entries), similar);
    }

    /** How far finished projects fell from their estimates, which is what the interval is made from. */
    static List<Block> accuracy(Dossier dossier) {
        Estimate estimate = dossier.estimate();
        EstimateInterval interval = estimate.interval();
        Totals likely = estimate.mostLikely();
        if (likely.effortPm() == 0 || likely.scheduleMonths() == 0) {
            return List.of();
        }
        Grid grid = Grid.headed(
                "Actual over most likely", "10th percentile", "90th percentile", "Finished projects", "Measured on");
        grid.add(
                "Effort",
                hundredths(interval.low().effortPm() / likely.effortPm()),
                hundredths(interval.high().effortPm() / likely.effortPm()),
                whole(interval.projectCount()),
                source(interval.origin()));
        grid.add(
                "Schedule",
                hundredths(interval.low().scheduleMonths() / likely.scheduleMonths()),
                hundredths(interval.high().scheduleMonths() / likely.scheduleMonths()),
                whole(interval.scheduleProjectCount()),
                source(interval.scheduleOrigin()));
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Heading("Measured accuracy"),
                new Block.Paragraph(TrackRecord.of(dossier.model(), estimate)),
                grid));
        if (interval.origin() != EstimateInterval.Origin.CALIBRATION) {
            blocks.add(new Block.Missing(
                    "A calibration. The accuracy has not been measured on this organisation's projects."));
        }
        return blocks;
    }

    private static String source(EstimateInterval.Origin origin) {
        return origin == EstimateInterval.Origin.CALIBRATION ? "The calibration's archive" : "Public archives";
    }

    private static String constant(double value) {
        return Wording.exact(Math.rint(value * 1e4) / 1e4);
    }
}
