package dev.cocomo.model.calibration;

import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.Parameters;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.rating.Driver;
import java.util.ArrayList;
import java.util.List;

/**
 * Fits the schedule equation after the effort equation, on the new model's effort estimates, so that the two stay in
 * step.
 *
 * @param exponentRefused whether the fitted D was one that no model can have, so that C alone was fitted
 */
record ScheduleFit(double c, double d, int projectCount, boolean exponentRefused) {

    private static final double LARGEST_EXPONENT = 5;
    private static final double LARGEST_COEFFICIENT = 1e6;

    /** @param current whose constants stay when no project has an actual schedule */
    static ScheduleFit of(List<Specimen> specimens, Model fitted, boolean withExponent, Parameters current) {
        List<Observation> points = new ArrayList<>();
        for (Specimen specimen : specimens) {
            Double months = specimen.archived().actuals().scheduleMonths();
            if (months != null) {
                points.add(point(specimen, months, fitted));
            }
        }
        if (points.isEmpty()) {
            return new ScheduleFit(current.c(), current.d(), 0, false);
        }
        ScheduleFit fit = of(points, withExponent, fitted.parameters(), false);
        boolean possible = fit.d >= 0 && fit.d <= LARGEST_EXPONENT && fit.c > 0 && fit.c <= LARGEST_COEFFICIENT;
        return possible ? fit : of(points, false, fitted.parameters(), withExponent);
    }

    private static ScheduleFit of(List<Observation> points, boolean sloped, Parameters start, boolean refused) {
        LineFit line = new LineFit(points, sloped);
        return new ScheduleFit(
                start.c() * Math.exp(line.intercept()), start.d() + line.slope(), points.size(), refused);
    }

    /** The schedule equation takes the effort without SCED and without automatic translation. */
    private static Observation point(Specimen specimen, double actualMonths, Model fitted) {
        Project project = specimen.archived().project();
        Estimate estimate = Estimator.estimate(project, fitted);
        double sced = fitted.parameters()
                .table(project.stage().table())
                .value(Driver.SCED, project.schedule().likely());
        double unscheduledPm = (estimate.mostLikely().effortPm() - specimen.translationPm()) / sced;
        return Observation.point(
                Math.log(unscheduledPm),
                Math.log(actualMonths / estimate.mostLikely().scheduleMonths()));
    }

    Model applyTo(Model model) {
        return model.withParameters(model.parameters().toBuilder().c(c).d(d).build());
    }
}
