package dev.cocomo.model.forecast;

import dev.cocomo.model.backlog.Flow;
import dev.cocomo.model.backlog.Flow.Day;
import dev.cocomo.model.backlog.Work;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A backlog as it was known at the end of one day, without the work that was finished before the project started.
 *
 * @param size the points that an unsized item takes
 * @param earlier what was finished before the start
 */
record Standing(LocalDate today, double size, List<Day> added, List<Day> done, List<Day> doneUndated, Work earlier) {
    static Standing of(Flow flow, LocalDate today, @Nullable LocalDate start) {
        LocalDate first = start == null ? LocalDate.MIN : start;
        List<Day> added = between(flow.added(), LocalDate.MIN, today);
        Work earlier = Flow.sum(Stream.concat(flow.done().stream(), flow.doneUndated().stream())
                .filter(day -> day.date().isBefore(first) && !day.date().isAfter(today))
                .toList());
        return new Standing(
                today,
                Flow.sum(added).meanSize(),
                added,
                between(flow.done(), first, today),
                between(flow.doneUndated(), first, today),
                earlier);
    }

    int itemsKnown() {
        return Flow.sum(added).items() - earlier.items();
    }

    Work finished() {
        return Flow.sum(done).plus(Flow.sum(doneUndated));
    }

    boolean hasOpenWork() {
        return itemsKnown() > finished().items();
    }

    double points() {
        return Flow.sum(added).points(size) - earlier.points(size);
    }

    double pointsDone() {
        return finished().points(size);
    }

    double shareDone() {
        return itemsKnown() == 0 ? 0 : pointsDone() / points();
    }

    /** The share of the finished work of which it is not known when it was done. */
    double shareUndated() {
        return doneUndated.isEmpty() ? 0 : Flow.sum(doneUndated).points(size) / pointsDone();
    }

    /** The days on which anything was finished, or reported as finished, in order. */
    List<LocalDate> finishingDays() {
        return Stream.concat(done.stream(), doneUndated.stream())
                .map(Day::date)
                .filter(Flow.UNDATED::isBefore)
                .distinct()
                .sorted()
                .toList();
    }

    double daysSince(LocalDate day) {
        return (double) (today.toEpochDay() - day.toEpochDay());
    }

    private static List<Day> between(List<Day> days, LocalDate first, LocalDate last) {
        return days.stream()
                .filter(day -> !day.date().isBefore(first) && !day.date().isAfter(last))
                .toList();
    }
}
