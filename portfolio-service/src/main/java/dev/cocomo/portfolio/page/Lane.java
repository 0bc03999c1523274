package dev.cocomo.portfolio.page;

import dev.cocomo.kit.page.Formats;
import dev.cocomo.model.outlook.ProjectOutlook;
import dev.cocomo.model.phase.Timeline;
import dev.cocomo.model.project.Status;
import dev.cocomo.portfolio.ledger.Follow;
import dev.cocomo.portfolio.ledger.Row;
import dev.cocomo.portfolio.scenario.Scenario;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One project on the timeline.
 *
 * @param change what the scenario does to it, in words; empty if nothing
 * @param dates the drawing in words
 * @param handle what is still to come, if that can be moved
 */
public record Lane(
        String id,
        String name,
        String change,
        String dates,
        double toComeEffortPm,
        boolean begun,
        boolean canDrop,
        List<Bar> bars,
        @Nullable Handle handle) {

    /** @param kind plan, spent or range */
    public record Bar(String kind, String span) {}

    /** In months of delay. */
    public record Handle(String span, int months, int least, int most) {}

    private record Range(LocalDate low, LocalDate high) {}

    static Lane of(Row row, Scenario scenario, TimeAxis axis) {
        LocalDate today = axis.today();
        int months = scenario.delayMonths().getOrDefault(row.id(), 0);
        boolean dropped = scenario.drop().contains(row.id());
        Row moved = months == 0 || row.startDate() == null ? row : row.delayed(months, Follow.FORECAST, today);
        ProjectOutlook outlook = dropped ? row.outlook(today).stopped() : moved.outlook(today);
        Handle handle = handle(row, outlook, months, axis);
        Optional<Range> range = handle == null ? Optional.empty() : finishRange(row, months, today);
        return new Lane(
                row.id(),
                row.labels().name(),
                scenario.describe(row.id(), outlook.begun()),
                dropped ? "Nothing more is done" : dates(row, outlook, range),
                outlook.toComeEffortPm(),
                outlook.begun(),
                !dropped && row.labels().status() != Status.CANCELLED,
                Stream.of(
                                planned(row, axis),
                                spent(row.outlook(today), axis),
                                range.map(days -> new Bar("range", axis.span(days.low(), days.high()))))
                        .flatMap(Optional::stream)
                        .toList(),
                handle);
    }

    private static @Nullable Handle handle(Row row, ProjectOutlook outlook, int months, TimeAxis axis) {
        LocalDate today = axis.today();
        LocalDate start = outlook.startDate();
        LocalDate finish = outlook.finishDate();
        if (start == null
                || finish == null
                || finish.isBefore(today)
                || row.facts().hasEnded()) {
            return null;
        }
        LocalDate resumes = outlook.begun() ? row.facts().resumesOn(today).plusMonths(months) : start;
        return new Handle(axis.span(resumes, finish), months, earliest(row, today), Scenario.MOST_MONTHS);
    }

    private static String dates(Row row, ProjectOutlook outlook, Optional<Range> range) {
        List<String> parts = new ArrayList<>();
        if (row.facts().hasEnded()) {
            parts.add(Formats.label(row.labels().status()));
        }
        if (outlook.startDate() == null) {
            parts.add("No start date");
        } else if (outlook.finishDate() != null) {
            parts.add(Formats.date(outlook.startDate()) + " to " + Formats.date(outlook.finishDate()));
        }
        range.ifPresent(days ->
                parts.add("80% of finishes from " + Formats.date(days.low()) + " to " + Formats.date(days.high())));
        if (row.finishDate() != null && !row.finishDate().equals(outlook.finishDate())) {
            parts.add("planned finish " + Formats.date(row.finishDate()));
        }
        return String.join("; ", parts);
    }

    private static Optional<Bar> spent(ProjectOutlook outlook, TimeAxis axis) {
        LocalDate start = outlook.startDate();
        LocalDate finish = outlook.finishDate();
        return !outlook.begun() || start == null || finish == null
                ? Optional.empty()
                : Optional.of(new Bar(
                        "spent",
                        axis.span(
                                start,
                                finish.isBefore(axis.today())
                                        ? finish
                                        : axis.today().minusDays(1))));
    }

    private static Optional<Bar> planned(Row row, TimeAxis axis) {
        LocalDate start = row.startDate();
        LocalDate finish = row.finishDate();
        return start == null || finish == null
                ? Optional.empty()
                : Optional.of(new Bar("plan", axis.span(start, finish)));
    }

    private static int earliest(Row row, LocalDate today) {
        int months = 0;
        while (months > -Scenario.MOST_MONTHS
                && Scenario.obstacleToDelay(row, months - 1, today).isEmpty()) {
            months--;
        }
        return months;
    }

    /** P10 to P90: the tracker's, or else the estimate's. No part of it lies in the past. */
    private static Optional<Range> finishRange(Row row, int months, LocalDate today) {
        return tracked(row)
                .or(() -> estimated(row, today))
                .map(range -> new Range(
                        row.facts().afterPauses(range.low(), today), row.facts().afterPauses(range.high(), today)))
                .filter(range -> !range.high().isBefore(today))
                .map(range -> new Range(
                        (range.low().isBefore(today) ? today : range.low()).plusMonths(months),
                        range.high().plusMonths(months)));
    }

    private static Optional<Range> tracked(Row row) {
        return Optional.ofNullable(row.progress())
                .map(progress -> progress.forecast())
                .map(forecast -> forecast.finish())
                .map(finish -> new Range(finish.p10(), finish.p90()));
    }

    private static Optional<Range> estimated(Row row, LocalDate today) {
        Row.ScheduleRange range = row.figures().scheduleRange();
        if (range == null) {
            return Optional.empty();
        }
        Timeline plan = new Timeline(
                row.facts().startDate(today), row.calendar(), row.figures().sloc(), 0);
        LocalDate low = plan.taking(range.lowMonths()).finishDate();
        LocalDate high = plan.taking(range.highMonths()).finishDate();
        return low == null || high == null ? Optional.empty() : Optional.of(new Range(low, high));
    }
}
