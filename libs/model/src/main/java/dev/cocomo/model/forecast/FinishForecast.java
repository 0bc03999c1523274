package dev.cocomo.model.forecast;

import dev.cocomo.model.backlog.BacklogTotals;
import dev.cocomo.model.backlog.Flow;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * When a backlog will be finished, as seen on one day.
 *
 * @param finish absent if there is nothing to tell it from
 * @param steadyFinishDate if pace and scope stay as they are, which is optimistic
 * @param stalledSince the day of the last finished work, if that is too long ago
 * @param validUntil the last day on which this may be shown if the backlog does not change; absent if for ever
 */
public record FinishForecast(
        LocalDate madeOn,
        @Nullable Finish finish,
        @Nullable LocalDate steadyFinishDate,
        Basis basis,
        @Nullable LocalDate stalledSince,
        @Nullable LocalDate validUntil) {
    private static final int FEWEST_DAYS_VALID = 7;

    /** Where the dates come from. */
    public enum Method {
        /** There are none. */
        NONE,
        /** No work is open, and they are the day on which it ended. */
        FINISHED,
        /** The estimate's schedule for the share that is left, moved towards the mean pace since the start. */
        ESTIMATE,
        /** The backtested forecast from the days on which items were added and finished. */
        HISTORY
    }

    /**
     * @param historyPercent the weight of the backlog's history; the estimate has the rest
     * @param pooledProjects how many of the organisation's finished projects corrected the forecast
     * @param scopePercent how much of the scope is done by the dates
     */
    public record Basis(Method method, double historyPercent, int pooledProjects, double scopePercent) {
        static Basis of(Method method) {
            return new Basis(method, 0, 0, 100);
        }

        boolean isCutOff(LocalDate today, LocalDate date) {
            return method == Method.HISTORY && !date.isBefore(today.plusDays(Constants.MOST_DAYS));
        }
    }

    public static FinishForecast of(BacklogTotals totals, LocalDate day, Plan plan, Experience experience) {
        Flow flow = totals.requireFlow();
        // East of Greenwich, items are dated a day ahead for some hours.
        LocalDate today = flow.lastDay().isAfter(day) ? flow.lastDay() : day;
        Standing standing = Standing.of(flow, today, plan.start());
        if (standing.hasOpenWork()) {
            return ofOpen(standing, plan, experience.before(today));
        }
        return ended(today, flow.itemsDone() < totals.items() ? null : lastFinished(flow));
    }

    /** For work that has stopped, on a known day or not. */
    public static FinishForecast ended(LocalDate today, @Nullable LocalDate day) {
        return day == null
                ? new FinishForecast(today, null, null, Basis.of(Method.NONE), null, null)
                : new FinishForecast(today, Finish.on(day), null, Basis.of(Method.FINISHED), null, null);
    }

    public static @Nullable LocalDate lastFinished(Flow flow) {
        List<LocalDate> days = Standing.of(flow, flow.lastDay(), null).finishingDays();
        return days.isEmpty() ? null : days.get(days.size() - 1);
    }

    /** Whether its dates are the day on which the work ended. */
    public boolean hasEnded() {
        return basis.method() == Method.FINISHED;
    }

    /** Whether one of the dates is only the furthest that a forecast goes. */
    public boolean isCutOff(LocalDate date) {
        return basis.isCutOff(madeOn, date);
    }

    public boolean isDue(LocalDate today) {
        return validUntil != null && today.isAfter(validUntil);
    }

    private static FinishForecast ofOpen(Standing standing, Plan plan, Experience experience) {
        LocalDate today = standing.today();
        Optional<Silence> silence = Silence.of(standing, plan.start());
        double silentDays =
                silence.map(quiet -> standing.daysSince(quiet.since())).orElse(0.0);
        Optional<Silence> watched = silence.filter(quiet -> !plan.paused());
        LocalDate stalledSince = watched.filter(quiet -> !quiet.stallsOn().isAfter(today))
                .map(Silence::since)
                .orElse(null);
        LocalDate lastCalmDay = watched.filter(quiet -> stalledSince == null)
                .map(quiet -> quiet.stallsOn().minusDays(1))
                .orElse(null);

        Evidence evidence = Evidence.of(standing).orElse(null);
        Handover handover =
                Handover.of(standing, evidence, plan, experience, silentDays).orElse(null);
        if (handover == null) {
            return new FinishForecast(today, null, null, Basis.of(Method.NONE), stalledSince, lastCalmDay);
        }
        LocalDate origin = plan.start() != null && plan.start().isAfter(today)
                ? plan.start().minusDays(1)
                : today;
        Finish finish = Finish.after(origin, handover.logDays());
        LocalDate steady = stalledSince == null ? steady(today, evidence, finish) : null;
        LocalDate stale = origin.plusDays(Math.max(FEWEST_DAYS_VALID, (long) silentDays / 4));
        return new FinishForecast(
                today,
                finish,
                steady,
                basis(evidence, handover, experience),
                stalledSince,
                Stream.of(stale, finish.p10(), steady, lastCalmDay)
                        .filter(Objects::nonNull)
                        .min(Comparator.naturalOrder())
                        .orElse(stale));
    }

    /** Left out where the estimate draws the likely date before it, since it is then not the optimistic case. */
    private static @Nullable LocalDate steady(LocalDate today, @Nullable Evidence evidence, Finish finish) {
        if (evidence == null || evidence.steadyDays() > Constants.MOST_DAYS) {
            return null;
        }
        LocalDate steady = today.plusDays(Constants.wholeDays(Math.log(evidence.steadyDays())));
        return steady.isAfter(finish.p50()) ? null : steady;
    }

    private static Basis basis(@Nullable Evidence evidence, Handover handover, Experience experience) {
        return evidence == null
                ? new Basis(Method.ESTIMATE, handover.history() * 100, 0, 100)
                : new Basis(
                        Method.HISTORY,
                        handover.history() * 100,
                        experience.lessons().size(),
                        Math.rint(Evidence.target(evidence.shareDone()) * 100));
    }
}
