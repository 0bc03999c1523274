package dev.cocomo.model.calibration;

import dev.cocomo.model.analogy.Profile;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.parameters.LearnedInterval;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Says in plain words where a calibration should not be trusted. */
final class Cautions {

    private static final int ADVISED_SCHEDULES = 5;

    /** Observed durations need a factor of about 2 each way; those that a model produced, under 1.1. */
    private static final double LEAST_CREDIBLE_FACTOR = 1.15;

    private final List<String> warnings = new ArrayList<>();
    private final CalibrationMethod method;

    Cautions(CalibrationMethod method) {
        this.method = method;
    }

    /** Whether the typical held-out estimate is within a factor of 2. */
    static boolean fits(Accuracy accuracy) {
        return accuracy.meanAbsoluteLogError() < Math.log(2);
    }

    List<String> list() {
        return List.copyOf(warnings);
    }

    Cautions accuracy(Accuracy fitted, Accuracy current) {
        if (!fits(fitted)) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "%s this archive: held-out estimates are typically out by a factor of %.1f. Check the units and"
                            + " ratings, or split the archive into kinds of project.",
                    fits(current) ? "This method does not fit" : "Neither this method nor the current model fits",
                    Math.exp(fitted.meanAbsoluteLogError())));
        }
        if (fitted.meanAbsoluteLogError() > current.meanAbsoluteLogError() - 1e-9) {
            warnings.add("The new values predict held-out projects no better than the current model does.");
        }
        return this;
    }

    Cautions projects(Selection selection) {
        int count = selection.used().size();
        if (count < method.advisedProjects()) {
            warnings.add("Too few projects: " + Words.of(method) + " needs at least " + method.advisedProjects()
                    + " to be trusted, and has " + count + ".");
        }
        if (count < Jackknife.LEAST_PROJECTS) {
            warnings.add("An 80% interval needs at least 4 projects, so the model keeps that of the public archives.");
        }
        if (selection.usableCount() > count) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "Analogy uses at most %,d projects, so the newest %,d of %,d were used. The other methods use all.",
                    count,
                    count,
                    selection.usableCount()));
        }
        if (!selection.skipped().isEmpty()) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "%,d of the archive's %,d projects were not used; the result lists why.",
                    selection.skipped().size(),
                    selection.skipped().size() + count));
        }
        boolean usesRatings = method == CalibrationMethod.DRIVERS || method == CalibrationMethod.ANALOGY;
        Profile first = selection.used().get(0).profile();
        if (usesRatings
                && selection.used().stream()
                        .allMatch(one -> one.profile().levels().equals(first.levels()))) {
            warnings.add("All the projects have the same ratings, so nothing can be learned about the drivers.");
        }
        return this;
    }

    Cautions schedule(ScheduleFit schedule, LearnedInterval.@Nullable Schedule learned) {
        if (schedule.projectCount() == 0) {
            warnings.add("No project has an actual schedule, so C and D are unchanged.");
        } else if (schedule.projectCount() < ADVISED_SCHEDULES) {
            warnings.add("Too few schedules: C rests on " + schedule.projectCount() + ", and needs at least 5.");
        }
        if (learned == null) {
            warnings.add("The schedule's own error takes " + LearnedInterval.Schedule.LEAST_PROJECTS
                    + " actual schedules to learn, so its interval keeps that of the public archives.");
        } else if (learned.highFactor() < LEAST_CREDIBLE_FACTOR) {
            warnings.add("The actual schedules follow the equation more closely than real ones do. If they are planned"
                    + " or computed figures, the schedule's interval is far too narrow.");
        }
        if (schedule.exponentRefused()) {
            warnings.add("The actual schedules give an exponent D that no model can have, so only C was fitted.");
        }
        return this;
    }

    Cautions recommendation(Recommendation recommendation) {
        if (recommendation.losesToConstant(method)) {
            warnings.add("Tested " + recommendation.test().words() + ", this method does worse than constant.");
        }
        return this;
    }

    Cautions drivers(List<DriverChange> changes) {
        List<String> reversed = changes.stream()
                .filter(DriverChange::reversed)
                .map(DriverChange::driver)
                .distinct()
                .toList();
        if (!reversed.isEmpty()) {
            warnings.add("The fit reverses " + String.join(", ", reversed) + ": ratings that should raise effort now"
                    + " lower it, and the other way round. Check those ratings before you accept.");
        }
        return this;
    }

    Cautions baseline(Baseline baseline) {
        if (baseline.current().interval() != null && baseline.heldOutFactors().isEmpty()) {
            warnings.add("The current model was itself calibrated. If that was on some of these projects, the accuracy"
                    + " shown is flattering.");
        }
        return this;
    }
}
