package dev.cocomo.model.forecast;

import dev.cocomo.model.backlog.WorkItem;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Invented backlogs, with days counted from {@link #DAY_0}. */
public final class Stories {
    public static final LocalDate DAY_0 = LocalDate.of(2025, 1, 1);

    private Stories() {}

    public static LocalDate day(long n) {
        return DAY_0.plusDays(n);
    }

    public static WorkItem story(int id, @Nullable Double points, int created, @Nullable Integer resolved) {
        return WorkItem.builder("S" + id)
                .points(points)
                .created(day(created))
                .done(resolved != null)
                .resolved(resolved == null ? null : day(resolved))
                .build();
    }

    /** Stories of 2 points, all there on day 0, of which the first are done one every so many days. */
    public static List<WorkItem> steady(int stories, int done, int gap) {
        return IntStream.range(0, stories)
                .mapToObj(n -> story(n, 2.0, 0, n < done ? n * gap : null))
                .toList();
    }
}
