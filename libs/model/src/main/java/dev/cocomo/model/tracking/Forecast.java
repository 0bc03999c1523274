package dev.cocomo.model.tracking;

import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.estimate.Totals;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.phase.CalendarMonths;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.tracking.Progress.Baseline;
import dev.cocomo.model.tracking.Progress.Health;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Where a tracked project is heading, by earned value: the work that is left goes at the pace of the work done. */
public final class Forecast {
    /** Before this share of the points is done the pace says little, and the estimate stands in for it. */
    public static final double TRUSTED_SHARE = 0.2;

    public static final double AMBER_OVERRUN = 0.10;
    public static final double RED_OVERRUN = 0.25;

    private Forecast() {}

    /** The same counts, with the forecast that follows from them and from this estimate. */
    public static Tracking renew(Tracking tracking, Project project, Estimate estimate, Model model, LocalDate today) {
        Progress counted = tracking.progress();
        if (counted == null || counted.asOf() == null) {
            return tracking;
        }
        double spentPm = counted.hoursSpent() / Estimator.hoursPerPersonMonth(project, model);
        return new Tracking(
                tracking.pointsByModule(), of(counted, spentPm, estimate.mostLikely(), project.startDate(), today));
    }

    static Progress of(Progress counted, double spentPm, Totals estimate, @Nullable LocalDate start, LocalDate today) {
        Baseline baseline = counted.baseline();
        Double growth =
                baseline == null || baseline.points() == 0 ? null : (counted.points() / baseline.points() - 1) * 100;
        if (counted.points() == 0 || estimate.effortPm() == 0) {
            return counted.withForecast(growth, null, null, null, null);
        }
        double share = counted.pointsDone() / counted.points();
        double effortPm = effortPm(share, spentPm, estimate.effortPm());
        double months = months(share, estimate.scheduleMonths(), start, today);
        double overrun = baseline == null || baseline.effortPm() == 0 || baseline.scheduleMonths() == 0
                ? Math.max(effortPm / estimate.effortPm(), months / estimate.scheduleMonths()) - 1
                : Math.max(effortPm / baseline.effortPm(), months / baseline.scheduleMonths()) - 1;
        return counted.withForecast(
                growth,
                effortPm,
                estimate.cost() * effortPm / estimate.effortPm(),
                start == null ? null : CalendarMonths.finish(start, months),
                health(overrun));
    }

    private static double effortPm(double share, double spentPm, double estimatedPm) {
        if (spentPm == 0) {
            return estimatedPm;
        }
        return share >= TRUSTED_SHARE ? spentPm / share : spentPm + (1 - share) * estimatedPm;
    }

    private static double months(double share, double estimated, @Nullable LocalDate start, LocalDate today) {
        if (start == null || !today.isAfter(start)) {
            return estimated;
        }
        double elapsed = CalendarMonths.between(start, today);
        return share >= TRUSTED_SHARE ? elapsed / share : elapsed + (1 - share) * estimated;
    }

    private static Health health(double overrun) {
        return overrun > RED_OVERRUN ? Health.RED : overrun > AMBER_OVERRUN ? Health.AMBER : Health.GREEN;
    }
}
