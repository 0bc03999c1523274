package dev.cocomo.estimation.model;

import dev.cocomo.model.estimate.Totals;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a new version of a model would do to the projects that were examined.
 *
 * @param following how many of them would be estimated with it
 * @param moved how many of those would get another most likely effort or schedule
 * @param failing how many of those it cannot estimate
 * @param effortPmBefore of the projects that move
 * @param largest the projects whose effort moves most
 * @param next present when projects remain; pass it as {@code after} to examine them
 */
public record ModelImpact(
        int examined,
        int following,
        int moved,
        int failing,
        double effortPmBefore,
        double effortPmAfter,
        List<Move> largest,
        @Nullable String next) {

    public record Move(String id, String name, String currency, Totals before, Totals after) {

        double sizePm() {
            return Math.abs(after.effortPm() - before.effortPm());
        }

        /** Refitting the same data may differ by rounding. */
        boolean isReal() {
            return sizePm() > 1e-9 * before.effortPm()
                    || Math.abs(after.scheduleMonths() - before.scheduleMonths()) > 1e-9 * before.scheduleMonths();
        }
    }
}
