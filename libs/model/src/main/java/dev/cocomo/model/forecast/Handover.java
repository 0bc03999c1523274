package dev.cocomo.model.forecast;

import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The days left, as the lead passes from a project's estimate to its history.
 *
 * @param logDays counted from today, or from the day before the start if that is later
 * @param history the weight of the history, from 0 to 1
 */
record Handover(Quantiles logDays, double history) {
    /** The history leads alone from this many finished items, this share done and this many days. */
    static final int TRUSTED_ITEMS = 20;

    static final double TRUSTED_SHARE = 0.2;
    static final int TRUSTED_DAYS = 28;

    /** The standard deviation of the log of real durations about COCOMO's; see docs/forecast.md. */
    private static final double PLAN_SPREAD = 0.6;

    private static final double MOST_DAYS = 36_500;

    /** Nothing if there is neither enough history nor an estimate with a start. */
    static Optional<Handover> of(
            Standing standing, @Nullable Evidence evidence, Plan plan, Experience experience, double silentDays) {
        Quantiles learned = evidence == null ? null : Constants.SHIPPED.forecast(evidence, experience);
        LocalDate start = plan.start();
        Double planDays = plan.days();
        if (start == null || planDays == null) {
            return Optional.ofNullable(learned).map(logDays -> new Handover(logDays, 1));
        }
        double share = standing.shareDone();
        // Work that has stood still for long is not about to end, however little is left.
        Quantiles planned = about(Math.max((1 - share) * planDays, silentDays / 2));
        double elapsed = standing.daysSince(start) + 1;
        double trust = Math.min(1, standing.finished().items() / (double) TRUSTED_ITEMS)
                * Math.min(1, share / TRUSTED_SHARE)
                * Math.min(1, elapsed / TRUSTED_DAYS);
        if (trust <= 0) {
            return Optional.of(new Handover(planned, 0));
        }
        // Without the dates for a pace, the mean pace since the start stands in for it.
        Quantiles observed = learned != null ? learned : about(Math.max(elapsed * (1 - share) / share, silentDays / 2));
        return Optional.of(new Handover(planned.towards(observed, trust), trust));
    }

    private static Quantiles about(double days) {
        double centre = Math.log(Math.max(1, Math.min(MOST_DAYS, days)));
        return Quantiles.NORMAL.map(z -> centre + PLAN_SPREAD * z);
    }
}
