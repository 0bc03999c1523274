package dev.cocomo.portfolio.demand;

import dev.cocomo.model.input.Checks;
import dev.cocomo.portfolio.ledger.Filter;
import dev.cocomo.portfolio.ledger.Follow;
import dev.cocomo.portfolio.settings.Capacity;
import dev.cocomo.portfolio.settings.Settings;
import java.time.YearMonth;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/**
 * Which months to show, and against what.
 *
 * @param capacityStaff a level line in place of the one in the settings
 */
public record Window(
        @Nullable YearMonth from,
        @Nullable YearMonth to,
        @Nullable Double capacityStaff,
        Follow follow) {
    /** How far charts and reports look ahead. */
    public static final int MONTHS_AHEAD = 36;

    public static final Window ALL = new Window(null, null, null, Follow.PLAN);
    public static final Window FORECAST = new Window(null, null, null, Follow.FORECAST);

    public Window {
        new Checks()
                .that(from == null || to == null || !to.isBefore(from), "to", "must not be before from")
                .done();
    }

    public boolean shows(YearMonth month) {
        return (from == null || !month.isBefore(from)) && (to == null || !month.isAfter(to));
    }

    public NavigableMap<YearMonth, Double> capacity(Settings settings, Filter filter) {
        return capacityStaff == null ? Capacity.line(settings.capacity(), filter) : Capacity.level(capacityStaff);
    }
}
