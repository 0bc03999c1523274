package dev.cocomo.model.planning;

import dev.cocomo.model.equation.Effort;
import dev.cocomo.model.equation.Schedule;
import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.ModuleEstimate;
import dev.cocomo.model.estimate.Totals;
import dev.cocomo.model.parameters.Parameters;
import dev.cocomo.model.project.Stage;
import java.util.function.ToDoubleFunction;

/** An estimate with every module made larger or smaller by one factor. */
final class Scaling {
    private static final double MOST = 1e12;

    private final Estimate estimate;
    private final double effortExponent;
    private final double scheduleExponent;
    private final double translationPm;
    private final double translationCost;

    Scaling(Estimate estimate, Parameters parameters) {
        this.estimate = estimate;
        effortExponent = estimate.stage() == Stage.APPLICATION_COMPOSITION ? 1 : estimate.exponent();
        scheduleExponent = parameters.scheduleExponent(estimate.scaleFactorSum());
        translationPm = estimate.modules().stream()
                .mapToDouble(ModuleEstimate::translationPm)
                .sum();
        translationCost = estimate.modules().stream()
                .mapToDouble(module -> module.translationPm() * module.laborRate())
                .sum();
    }

    /** Translation grows in step with size, and all other effort with its power. */
    Totals at(double factor) {
        Totals likely = estimate.mostLikely();
        double growth = Effort.growth(factor, effortExponent);
        return Totals.of(
                estimate.sloc() * factor,
                (likely.effortPm() - translationPm) * growth + translationPm * factor,
                likely.scheduleMonths() * Schedule.growth(growth, scheduleExponent),
                (likely.cost() - translationCost) * growth + translationCost * factor);
    }

    /** The largest factor at which a figure that grows with size stays within a limit, by bisection. */
    double largest(ToDoubleFunction<Totals> figure, double limit) {
        double fits = 1 / MOST;
        double fails = MOST;
        for (int i = 0; i < 64; i++) {
            double middle = Math.sqrt(fits * fails);
            if (figure.applyAsDouble(at(middle)) <= limit) {
                fits = middle;
            } else {
                fails = middle;
            }
        }
        return fits;
    }
}
