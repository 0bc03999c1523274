package dev.cocomo.model.backlog;

import dev.cocomo.model.backlog.Flow.Day;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A {@link Flow} while entries are counted into it and out of it. */
final class FlowTally {
    private final Map<LocalDate, Work> added;
    private final Map<LocalDate, Work> done;
    private final Map<LocalDate, Work> doneUndated;
    private int itemsDone;
    private long microHoursDropped;
    private Work logged;

    FlowTally(Flow start) {
        added = byDate(start.added());
        done = byDate(start.done());
        doneUndated = byDate(start.doneUndated());
        itemsDone = start.itemsDone();
        microHoursDropped = start.microHoursDropped();
        logged = start.logged();
    }

    void count(Entry entry, ItemState state, int sign) {
        microHoursDropped += state.dropped() ? sign * state.microHours() : 0;
        Work work = entry.counted().times(sign);
        LocalDate created = Objects.requireNonNullElse(state.created(), Flow.UNDATED);
        LocalDate resolved = state.resolved();
        // An item imported from another tracker is often older than its record there.
        add(added, resolved != null && resolved.isBefore(created) ? resolved : created, work);
        if (state.done()) {
            itemsDone += sign;
            logged = entry.familyHasHours() ? logged.plus(work) : logged;
            if (resolved == null) {
                boolean timed = state.time().isAfter(Instant.EPOCH);
                add(doneUndated, timed ? LocalDate.ofInstant(state.time(), ZoneOffset.UTC) : Flow.UNDATED, work);
            } else {
                add(done, resolved, work);
            }
        }
    }

    Flow flow() {
        return new Flow(itemsDone, microHoursDropped, logged, days(added), days(done), days(doneUndated));
    }

    private static void add(Map<LocalDate, Work> days, LocalDate date, Work work) {
        days.merge(date, work, Work::plus);
    }

    private static Map<LocalDate, Work> byDate(List<Day> days) {
        Map<LocalDate, Work> byDate = new HashMap<>();
        days.forEach(day -> byDate.put(day.date(), day.work()));
        return byDate;
    }

    private static List<Day> days(Map<LocalDate, Work> byDate) {
        return byDate.entrySet().stream()
                .filter(day -> !day.getValue().equals(Work.NONE))
                .map(day -> new Day(day.getKey(), day.getValue()))
                .sorted(Comparator.comparing(Day::date))
                .toList();
    }
}
