package dev.cocomo.model.forecast;

import dev.cocomo.model.backlog.Flow;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The time since anything was finished, and the day from which that counts as a stall. */
record Silence(LocalDate since, LocalDate stallsOn) {
    private static final int FEWEST_DAYS = 28;
    private static final int MOST_DAYS = 90;
    private static final int USUAL_GAPS = 4;

    /** Nothing if there is no day to count from. A team that finishes seldom, or has not yet, is given longer. */
    static Optional<Silence> of(Standing standing, @Nullable LocalDate start) {
        List<LocalDate> days = standing.finishingDays();
        if (days.isEmpty()) {
            return Optional.ofNullable(start)
                    .or(() -> standing.added().stream()
                            .map(Flow.Day::date)
                            .filter(Flow.UNDATED::isBefore)
                            .findFirst())
                    .map(first -> new Silence(first, first.plusDays(MOST_DAYS)));
        }
        LocalDate last = days.get(days.size() - 1);
        long usualGap = (last.toEpochDay() - days.get(0).toEpochDay()) / Math.max(1, days.size() - 1);
        return Optional.of(new Silence(
                last, last.plusDays(Math.max(FEWEST_DAYS, Math.min(MOST_DAYS, USUAL_GAPS * usualGap)))));
    }
}
