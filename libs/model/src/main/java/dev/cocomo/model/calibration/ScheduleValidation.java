package dev.cocomo.model.calibration;

import dev.cocomo.model.calibration.Accuracy.Trial;
import dev.cocomo.model.calibration.CalibrationResult.Comparison;
import dev.cocomo.model.calibration.Jackknife.Bounds;
import dev.cocomo.model.equation.Schedule;
import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.estimate.Totals;
import dev.cocomo.model.parameters.LearnedInterval;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.project.Project;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The schedule's error, learned as effort's is. Each duration is predicted from its project's held-out effort by a
 * schedule equation that was fitted on the other durations, so the error is the whole of what a new project meets.
 *
 * @param learned missing when there are too few durations for an interval
 * @param comparison missing when there are fewer than two
 */
record ScheduleValidation(
        LearnedInterval.@Nullable Schedule learned,
        @Nullable Comparison comparison) {

    /** @param point its duration over the schedule for its held-out effort */
    private record Timed(
            Observation point, double actualMonths, double effortError, Trial current, double classicReach) {

        Trial trial(HeldOut held, boolean withInterval) {
            double error = point.residual - held.prediction();
            Bounds bounds = held.fixedInterval();
            Boolean inside = (bounds != null && withInterval) ? Boolean.valueOf(bounds.contains(point.residual)) : null;
            return new Trial(actualMonths * Math.exp(-error), actualMonths, inside, Math.abs(error) <= classicReach);
        }
    }

    /** @param residuals of effort, one for each specimen */
    static ScheduleValidation of(
            List<Specimen> specimens, List<Residual> residuals, Model fitted, Baseline baseline, boolean sloped) {
        List<Timed> timed = new ArrayList<>();
        for (int i = 0; i < specimens.size(); i++) {
            Double months = specimens.get(i).archived().actuals().scheduleMonths();
            if (months != null) {
                timed.add(timed(specimens.get(i).archived(), months, residuals.get(i), fitted, baseline));
            }
        }
        if (timed.size() < 2) {
            return new ScheduleValidation(null, null);
        }
        List<Observation> points = timed.stream().map(Timed::point).toList();
        LineFit line = new LineFit(points, sloped);
        boolean enough = timed.size() >= LearnedInterval.Schedule.LEAST_PROJECTS;
        List<Trial> trials = new CrossValidation(points, (some, progress) -> new LineFit(some, sloped))
                .leaveOneOut(line, Progress.IGNORED).stream()
                        .map(held -> timed.get(held.index()).trial(held, enough))
                        .toList();
        return new ScheduleValidation(
                enough ? learned(timed, line.heldOutErrors()) : null,
                new Comparison(
                        timed.size(),
                        Accuracy.of(trials),
                        Accuracy.of(timed.stream().map(Timed::current).toList())));
    }

    private static Timed timed(
            ArchivedProject archived, double months, Residual effort, Model fitted, Baseline baseline) {
        Project project = archived.project();
        Estimate estimate = Estimator.estimate(project, fitted);
        double exponent = fitted.parameters().scheduleExponent(estimate.scaleFactorSum());
        double heldOutMonths =
                estimate.mostLikely().scheduleMonths() * Schedule.growth(effort.heldOutFactor(), exponent);
        double classicReach = exponent * Math.log(project.stage().pessimisticFactor());

        Estimate current = Estimator.estimate(project, baseline.current());
        Totals likely = current.mostLikely();
        double growth = Schedule.growth(baseline.heldOutFactors().getOrDefault(archived.id(), 1.0), exponent);
        double actual = months / growth;
        return new Timed(
                Observation.point(Math.log(effort.heldOutEffortPm()), Math.log(months / heldOutMonths)),
                months,
                -effort.logError(),
                new Trial(
                        likely.scheduleMonths() * growth,
                        months,
                        isBetween(
                                actual,
                                current.interval().low(),
                                current.interval().high()),
                        isBetween(actual, current.optimistic(), current.pessimistic())),
                classicReach);
    }

    private static boolean isBetween(double months, Totals low, Totals high) {
        return low.scheduleMonths() <= months && months <= high.scheduleMonths();
    }

    private static LearnedInterval.Schedule learned(List<Timed> timed, double[] errors) {
        double factor = Math.min(LearnedInterval.LARGEST_FACTOR, Math.exp(Jackknife.halfWidth(errors)));
        double meanEffortError =
                timed.stream().mapToDouble(Timed::effortError).average().orElseThrow();
        double products = 0;
        double effortSquares = 0;
        double scheduleSquares = 0;
        for (int i = 0; i < errors.length; i++) {
            double effortError = timed.get(i).effortError() - meanEffortError;
            products += effortError * errors[i];
            effortSquares += effortError * effortError;
            scheduleSquares += errors[i] * errors[i];
        }
        double correlation = products / Math.sqrt(effortSquares * scheduleSquares);
        return new LearnedInterval.Schedule(
                1 / factor,
                factor,
                errors.length,
                Double.isNaN(correlation) ? 0 : Math.max(-1, Math.min(1, correlation)));
    }
}
