package dev.cocomo.formats.report;

import static dev.cocomo.formats.report.Wording.EFFORT;
import static dev.cocomo.formats.report.Wording.SCHEDULE;
import static dev.cocomo.formats.report.Wording.date;
import static dev.cocomo.formats.report.Wording.money;
import static dev.cocomo.formats.report.Wording.signed;
import static dev.cocomo.formats.report.Wording.tenths;
import static dev.cocomo.formats.report.Wording.whole;

import dev.cocomo.formats.report.Block.Entry;
import dev.cocomo.formats.report.Block.Grid;
import dev.cocomo.formats.report.Block.Tile;
import dev.cocomo.formats.report.Charts.Bar;
import dev.cocomo.model.comparison.Comparison;
import dev.cocomo.model.comparison.Contribution;
import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.estimate.Totals;
import dev.cocomo.model.forecast.Finish;
import dev.cocomo.model.forecast.FinishForecast;
import dev.cocomo.model.phase.Timeline;
import dev.cocomo.model.project.Actuals;
import dev.cocomo.model.project.Status;
import dev.cocomo.model.tracking.Progress;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** How a project has moved: since its baseline, through its revisions, and by its tracker. */
final class Standing {
    private static final int MOST_BARS = 10;

    private Standing() {}

    /** The forecast finish and the health of a tracked project. */
    static List<Tile> tiles(Dossier dossier) {
        Progress progress = dossier.tracking().progress();
        List<Tile> tiles = new ArrayList<>();
        if (progress != null && progress.status() != null) {
            tiles.add(new Tile(
                    "Health",
                    progress.isStalled() ? "Stalled" : Wording.label(progress.status()),
                    whole(progress.percentComplete()) + "% complete"));
        }
        Actuals actuals = dossier.typed().actuals();
        if (dossier.typed().status() == Status.FINISHED && actuals != null && actuals.effortPm() != null) {
            tiles.add(new Tile("Actual effort", tenths(actuals.effortPm()) + " " + EFFORT, "The project is finished"));
        } else if (progress != null && progress.forecastEffortPm() != null) {
            tiles.add(new Tile(
                    "Forecast effort",
                    tenths(progress.forecastEffortPm()) + " " + EFFORT,
                    progress.forecastCost() != null && dossier.hasCost()
                            ? "Forecast cost " + whole(progress.forecastCost()) + " "
                                    + dossier.estimate().currency()
                            : "By the tracker"));
        }
        if (dossier.forecastFinishDate() != null) {
            tiles.add(new Tile(
                    finishLabel(dossier),
                    finish(dossier),
                    forecast(dossier)
                            .flatMap(made ->
                                    openFinish(dossier).map(finish -> "85% sure by " + day(made, finish.p85())))
                            .orElse("By the tracker")));
        }
        return tiles;
    }

    static String finishLabel(Dossier dossier) {
        return forecast(dossier).filter(FinishForecast::hasEnded).isPresent() ? "Finished" : "Forecast finish";
    }

    static String finish(Dossier dossier) {
        return forecast(dossier)
                .flatMap(made -> openFinish(dossier).map(finish -> day(made, finish.p50())))
                .orElseGet(() -> date(dossier.forecastFinishDate()));
    }

    /** The forecast dates of work that is still open. */
    static Optional<Finish> openFinish(Dossier dossier) {
        return forecast(dossier).filter(made -> !made.hasEnded()).map(FinishForecast::finish);
    }

    private static Optional<FinishForecast> forecast(Dossier dossier) {
        return Optional.ofNullable(dossier.tracking().progress()).map(Progress::forecast);
    }

    private static String day(FinishForecast forecast, LocalDate day) {
        return forecast.isCutOff(day) ? "more than ten years off" : day.toString();
    }

    /** Empty for a project that no tracker has reported on. */
    static List<Block> tracking(Dossier dossier) {
        Progress progress = dossier.tracking().progress();
        if (progress == null || progress.asOf() == null) {
            return List.of();
        }
        List<Entry> entries = new ArrayList<>();
        if (progress.status() != null) {
            entries.add(new Entry(
                    "Health",
                    Wording.label(progress.status())
                            + (progress.statusReason() == null ? "" : ". " + progress.statusReason())));
        }
        entries.add(new Entry(
                "Complete",
                whole(progress.percentComplete()) + "%: " + whole(progress.pointsDone()) + " of "
                        + whole(progress.points()) + " points, with " + whole(progress.hoursSpent())
                        + " hours logged. The backlog last changed on " + progress.asOf() + "."));
        if (progress.scopeGrowthPercent() != null && progress.baseline() != null) {
            entries.add(new Entry(
                    "Scope growth",
                    signed(progress.scopeGrowthPercent(), 0) + "% since "
                            + progress.baseline().name()));
        }
        if (progress.forecastEffortPm() != null) {
            entries.add(new Entry("Forecast effort", tenths(progress.forecastEffortPm()) + " " + EFFORT));
        }
        if (progress.forecastCost() != null && dossier.hasCost()) {
            entries.add(new Entry(
                    "Forecast cost",
                    whole(progress.forecastCost()) + " " + dossier.estimate().currency()));
        }
        entries.add(new Entry("Planned finish", date(dossier.timeline().finishDate())));
        entries.add(new Entry(finishLabel(dossier), finish(dossier)));
        forecast(dossier).ifPresent(made -> openFinish(dossier).ifPresent(finish -> entries.add(range(made, finish))));
        return List.of(new Block.Entries(entries));
    }

    private static Entry range(FinishForecast made, Finish finish) {
        return new Entry(
                "The forecast's 80% range",
                day(made, finish.p10()) + " to " + day(made, finish.p90()) + ", as seen on " + made.madeOn()
                        + ", for " + whole(made.basis().scopePercent()) + "% of the final scope. The backlog's history"
                        + " has " + whole(made.basis().historyPercent())
                        + "% of the weight, and the estimate the rest.");
    }

    static List<Block> sinceBaseline(Dossier dossier, Dossier.Baseline baseline) {
        Comparison change = Comparison.of(baseline.project(), baseline.model(), dossier.project(), dossier.model());
        Estimate then = Estimator.estimate(baseline.project(), baseline.model());
        Grid totals = Grid.headed("", "Size", "Effort", "Schedule", "Cost", "Planned finish")
                .in("", "SLOC", EFFORT, SCHEDULE, "", "");
        add(totals, "Baseline", then, Timeline.of(baseline.project(), then));
        add(totals, "Now", dossier.estimate(), dossier.timeline());
        boolean comparable = then.currency().equals(dossier.estimate().currency());
        totals.add(
                true,
                "Change",
                signed(change.slocChange(), 0),
                signed(change.effortChangePm(), 1),
                signed(change.scheduleChangeMonths(), 1),
                comparable ? signed(change.costChange(), 0) : Wording.NONE,
                "");
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Paragraph("The baseline is \"" + baseline.name() + "\", revision " + baseline.revision()
                        + ", estimated with " + change.modelBefore() + "."),
                totals));
        blocks.addAll(causes(change.causes(), dossier.estimate().currency()));
        change.warnings().forEach(warning -> blocks.add(new Block.Note(warning)));
        return blocks;
    }

    private static List<Block> causes(List<Contribution> causes, String currency) {
        if (causes.isEmpty()) {
            return List.of(new Block.Paragraph("Nothing that moves effort or cost has changed."));
        }
        Grid grid = Grid.headed("Cause", "Effort", "Cost").in("", EFFORT, currency);
        causes.forEach(cause -> grid.add(cause.label(), signed(cause.effortPm(), 1), signed(cause.cost(), 0)));
        List<Bar> bars = causes.stream()
                .filter(cause -> cause.effortPm() != 0)
                .limit(MOST_BARS)
                .map(cause -> new Bar(cause.label(), 0, cause.effortPm(), cause.effortPm() > 0 ? "accent" : "main"))
                .toList();
        return bars.size() < 2
                ? List.of(grid)
                : List.of(grid, Charts.bars("Why effort changed", Charts.Scale.of("Person-months"), bars, 0));
    }

    private static void add(Grid grid, String name, Estimate estimate, Timeline timeline) {
        Totals likely = estimate.mostLikely();
        grid.add(
                name,
                whole(estimate.sloc()),
                tenths(likely.effortPm()),
                tenths(likely.scheduleMonths()),
                money(likely.cost()) + (likely.cost() == 0 ? "" : " " + estimate.currency()),
                date(timeline.finishDate()));
    }

    static Block revisions(List<Dossier.Revision> revisions) {
        return new Block.Entries(revisions.stream()
                .map(each -> new Entry(
                        "Revision " + each.number() + ", " + LocalDate.ofInstant(each.at(), ZoneOffset.UTC),
                        each.summary() + " (" + each.by() + ")"
                                + (each.effortPm() == null ? "" : ": " + tenths(each.effortPm()) + " " + EFFORT)))
                .toList());
    }
}
