package dev.cocomo.formats.report;

import static dev.cocomo.formats.report.Wording.EFFORT;
import static dev.cocomo.formats.report.Wording.SCHEDULE;
import static dev.cocomo.formats.report.Wording.date;
import static dev.cocomo.formats.report.Wording.money;
import static dev.cocomo.formats.report.Wording.tenths;

import dev.cocomo.formats.report.Block.Entry;
import dev.cocomo.formats.report.Block.Grid;
import dev.cocomo.formats.report.Charts.Bar;
import dev.cocomo.formats.report.Charts.Scale;
import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.phase.Activity;
import dev.cocomo.model.phase.CalendarMonths;
import dev.cocomo.model.phase.Dates;
import dev.cocomo.model.phase.Lifecycle;
import dev.cocomo.model.phase.Phase;
import dev.cocomo.model.phase.Phases;
import dev.cocomo.model.phase.StaffingPlan;
import dev.cocomo.model.phase.Timeline;
import dev.cocomo.model.project.CalendarSpan;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The phases and dates of a report. */
final class Schedules {
    private Schedules() {}

    static String of(CalendarSpan span) {
        return switch (span) {
            case ESTIMATED_PHASES -> "The dates enclose the phases that the estimate covers";
            case WHOLE_WATERFALL -> "The dates enclose the whole waterfall life cycle";
            case WHOLE_MBASE -> "The dates enclose the whole MBASE life cycle";
        };
    }

    static String of(Lifecycle lifecycle) {
        return lifecycle == Lifecycle.MBASE ? "MBASE" : "Waterfall";
    }

    static Block dates(Dossier dossier) {
        Timeline timeline = dossier.timeline();
        Dates dates = timeline.dates(dossier.forecastFinishDate());
        if (dates.startDate() == null) {
            return new Block.Missing("A start date. Without it there is no planned finish.");
        }
        List<Entry> entries = new ArrayList<>();
        entries.add(new Entry("Start date", date(dates.startDate())));
        entries.add(new Entry("Planned finish", date(dates.finishDate()) + ". " + of(dates.calendar()) + "."));
        entries.add(new Entry(
                "The estimate's 80% interval",
                date(timeline.taking(dossier.estimate().interval().low().scheduleMonths())
                                .finishDate())
                        + " to "
                        + date(timeline.taking(
                                        dossier.estimate().interval().high().scheduleMonths())
                                .finishDate())));
        if (dates.forecastFinishDate() != null) {
            entries.add(new Entry(Standing.finishLabel(dossier), Standing.finish(dossier)));
        }
        return new Block.Entries(entries);
    }

    static List<Block> phases(Dossier dossier, Lifecycle lifecycle) {
        Estimate estimate = dossier.estimate();
        List<Dates.PhaseDates> dates = dossier.timeline().dates(lifecycle, null).phases();
        List<Phase> phases = Phases.of(estimate, lifecycle).phases();
        Grid grid = Grid.headed(of(lifecycle) + " phase", "From", "To", "Schedule", "Effort", "Staff", "Cost")
                .in("", "", "", SCHEDULE, EFFORT, "people", estimate.currency());
        for (int i = 0; i < phases.size(); i++) {
            Phase phase = phases.get(i);
            grid.add(
                    phase.name() + (phase.inEstimate() ? "" : " *"),
                    date(dates.get(i).startDate()),
                    date(dates.get(i).finishDate()),
                    tenths(phase.scheduleMonths()),
                    tenths(phase.effortPm()),
                    tenths(phase.staff()),
                    money(phase.cost()));
        }
        return List.of(grid, new Block.Note("* On top of the estimate."));
    }

    /** Person-months by activity and phase. */
    static Grid activities(Estimate estimate, Lifecycle lifecycle) {
        List<Phase> phases = Phases.of(estimate, lifecycle).phases();
        Map<String, List<String>> rows = new LinkedHashMap<>();
        for (Phase phase : phases) {
            for (Activity activity : phase.activities()) {
                rows.computeIfAbsent(activity.name(), name -> new ArrayList<>(List.of(name)))
                        .add(tenths(activity.effortPm()));
            }
        }
        Grid grid = byPhase("Activity", phases);
        rows.values().forEach(row -> grid.add(row.toArray(String[]::new)));
        return grid;
    }

    /** Person-months by module and phase. */
    static Grid modules(Estimate estimate, Lifecycle lifecycle) {
        Grid grid = byPhase("Module", Phases.of(estimate, lifecycle).phases());
        estimate.modules()
                .forEach(module -> grid.add(Stream.concat(
                                Stream.of(module.name()),
                                Phases.of(estimate, module, lifecycle).phases().stream()
                                        .map(phase -> tenths(phase.effortPm())))
                        .toArray(String[]::new)));
        return grid;
    }

    private static Grid byPhase(String first, List<Phase> phases) {
        return new Grid(
                Stream.concat(Stream.of(first), phases.stream().map(Phase::name))
                        .toList(),
                Stream.concat(Stream.of(""), phases.stream().map(phase -> EFFORT))
                        .toList(),
                new ArrayList<>());
    }

    static Block.Figure gantt(Dossier dossier) {
        Timeline timeline = dossier.timeline();
        List<Bar> bars = new ArrayList<>();
        for (Dates.PhaseDates phase : timeline.dates(null).phases()) {
            double from = phase.startsAfterMonths();
            bars.add(new Bar(phase.name(), from, from + phase.scheduleMonths(), phase.inEstimate() ? "main" : "light"));
        }
        bars.add(new Bar(
                "Finish, the estimate's 80% interval",
                timeline.taking(dossier.estimate().interval().low().scheduleMonths())
                        .months(),
                timeline.taking(dossier.estimate().interval().high().scheduleMonths())
                        .months(),
                "accent"));
        LocalDate start = timeline.startDate();
        if (start != null) {
            Standing.openFinish(dossier)
                    .ifPresent(finish -> bars.add(new Bar(
                            "Finish, the forecast's 80% range",
                            CalendarMonths.between(start, finish.p10()),
                            CalendarMonths.between(start, finish.p90()),
                            "accent")));
        }
        return Charts.bars(
                "Phases and finish. The line is the planned finish; pale phases come on top of the estimate",
                Scale.of("Months from " + (start == null ? "the start" : start)),
                bars,
                timeline.months());
    }

    /** What falls in each calendar year, or in each year from the first phase if there is no start date. */
    static List<Block> spending(Dossier dossier) {
        Timeline timeline = dossier.timeline();
        StaffingPlan plan = StaffingPlan.of(timeline, dossier.estimate().mostLikely(), timeline.lifecycle());
        Grid grid = Grid.headed("Year", "Effort", "Peak staff", "Cost")
                .in("", EFFORT, "people", dossier.estimate().currency());
        plan.months().stream()
                .collect(Collectors.groupingBy(
                        month -> month.month() == null
                                ? (month.number() + 11) / 12
                                : month.month().getYear(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((year, months) -> grid.add(
                        year.toString(),
                        tenths(months.stream()
                                .mapToDouble(StaffingPlan.PlanMonth::effortPm)
                                .sum()),
                        tenths(months.stream()
                                .mapToDouble(StaffingPlan.PlanMonth::staff)
                                .max()
                                .orElse(0)),
                        money(months.stream()
                                .mapToDouble(StaffingPlan.PlanMonth::cost)
                                .sum())));
        grid.add(true, "All phases", tenths(plan.effortPm()), tenths(plan.peakStaff()), money(plan.cost()));
        return List.of(grid, new Block.Note("Most likely figures, with the phases on top and without contingency."));
    }
}
