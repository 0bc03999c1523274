package dev.cocomo.model.estimate;

import dev.cocomo.model.analogy.Analogy;
import dev.cocomo.model.analogy.Correction;
import dev.cocomo.model.equation.Effort;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.project.Project;
import org.jspecify.annotations.Nullable;

/** COCOMO II: effort, schedule, cost and risk from a project and a model. Stateless and safe to share. */
public final class Estimator {
    private Estimator() {}

    /** Throws {@code InvalidInputException} if the model lacks a module's language or a result is out of range. */
    public static Estimate estimate(Project project, Model model) {
        return new Calculation(project, model).estimate();
    }

    /** Every value on the way to the estimate, with its formula and inputs. */
    public static Explanation explain(Project project, Model model) {
        return new Explainer(new Calculation(project, model)).explain();
    }

    /**
     * What the effort equation is multiplied by for this project as a whole. Schedule and cost follow from the scaled
     * effort; automatic translation is not scaled.
     */
    public static double effortFactor(Project project, Model model) {
        return effortFactor(project, model, correction(project, model));
    }

    static double effortFactor(Project project, Model model, @Nullable Correction correction) {
        double hoursFactor = Effort.hoursFactor(hoursPerPersonMonth(project, model));
        return correction == null ? hoursFactor : hoursFactor * correction.factor();
    }

    static @Nullable Correction correction(Project project, Model model) {
        Analogy analogy = model.analogy();
        return analogy == null
                ? null
                : Profiler.profile(project, model.parameters())
                        .map(analogy::correct)
                        .orElse(null);
    }

    /** The project's own hours, or else the model's. */
    public static double hoursPerPersonMonth(Project project, Model model) {
        Double own = project.hoursPerPersonMonth();
        return own == null ? model.parameters().hoursPerPersonMonth() : own;
    }
}
