package dev.cocomo.model.project;

import dev.cocomo.model.input.Checks;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whole months in which nothing is done on a project that has begun. It moves the outlook, and not the estimate's plan. */
public record Pause(LocalDate from, int months) {
    /** Of all a project's pauses together. */
    public static final int MOST_MONTHS = 240;

    public Pause {
        new Checks()
                .date("from", from)
                .between("months", months, 1, MOST_MONTHS)
                .done();
    }

    /** The day on which work goes on. */
    public LocalDate until() {
        return from.plusMonths(months);
    }

    public boolean covers(LocalDate day) {
        return !day.isBefore(from) && day.isBefore(until());
    }

    /** As a project holds them: absent when there are none. */
    static @Nullable List<Pause> checked(Checks checks, @Nullable List<Pause> pauses) {
        if (pauses == null || pauses.isEmpty()) {
            return null;
        }
        checks.that(
                pauses.stream().mapToLong(Pause::months).sum() <= MOST_MONTHS,
                "pauses",
                "may come to " + MOST_MONTHS + " months at most");
        for (int i = 1; i < pauses.size(); i++) {
            checks.that(
                    !pauses.get(i).from.isBefore(pauses.get(i - 1).until()),
                    "pauses[" + i + "].from",
                    "must not be before the end of the pause before it");
        }
        return List.copyOf(pauses);
    }
}
