package dev.cocomo.model.forecast;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a project besides its backlog.
 *
 * @param days how long its estimate says that it takes
 * @param paused it is on hold, so its silence is no stall
 */
public record Plan(@Nullable LocalDate start, @Nullable Double days, boolean paused) {
    public static Plan starting(@Nullable LocalDate start) {
        return new Plan(start, null, false);
    }
}
