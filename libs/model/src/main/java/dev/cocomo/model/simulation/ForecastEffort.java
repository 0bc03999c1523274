package dev.cocomo.model.simulation;

import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.estimate.Totals;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.Status;
import dev.cocomo.model.tracking.Progress;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes a tracked project's logged effort certain, so that only the rest of its forecast varies as the trials do. */
record ForecastEffort(Totals estimate, double spentPm, double toComePm) {

    /** Empty without logged hours, when the forecast knows no more than the estimate. */
    static Optional<ForecastEffort> of(Project project, Model model, Totals estimate, @Nullable Progress progress) {
        Double forecastPm = progress == null ? null : progress.forecastEffortPm();
        if (progress == null || forecastPm == null || progress.hoursSpent() == 0 || estimate.effortPm() == 0) {
            return Optional.empty();
        }
        double spentPm = project.status() == Status.FINISHED
                ? forecastPm
                : Math.min(forecastPm, progress.hoursSpent() / Estimator.hoursPerPersonMonth(project, model));
        return Optional.of(new ForecastEffort(estimate, spentPm, forecastPm - spentPm));
    }

    void replace(double[] efforts, double[] costs) {
        double spentCost = estimate.cost() * spentPm / estimate.effortPm();
        double share = shareToCome();
        for (int trial = 0; trial < efforts.length; trial++) {
            efforts[trial] = spentPm + share * efforts[trial];
            costs[trial] = spentCost + share * costs[trial];
        }
    }

    /** The effort to come, as a multiple of the estimate. */
    double shareToCome() {
        return toComePm / estimate.effortPm();
    }

    String note() {
        return String.format(
                Locale.ROOT,
                "The project has spent %,.1f person-months, and its forecast has %,.1f to come. Effort and cost in the"
                        + " trials are what is spent plus that rest, varied as the estimate would be.",
                spentPm,
                toComePm);
    }
}
