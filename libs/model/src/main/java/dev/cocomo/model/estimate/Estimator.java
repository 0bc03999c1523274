package dev.cocomo.model.estimate;

import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.Parameters;
import dev.cocomo.model.project.Project;

/** COCOMO II: effort, schedule, cost and risk from a project and a model. Stateless and safe to share. */
public final class Estimator {
    private Estimator() {}

    /** Throws {@code InvalidInputException} if the model lacks a module's language or a result is out of range. */
    public static Estimate estimate(Project project, Model model) {
        return new Calculation(project, model, effortFactor(project, model)).estimate();
    }

    /** Every value on the way to the estimate, with its formula and inputs. */
    public static Explanation explain(Project project, Model model) {
        return new Explainer(new Calculation(project, model, effortFactor(project, model))).explain();
    }

    /**
     * What the effort equation is multiplied by for this project as a whole. Schedule and cost follow from the scaled
     * effort; automatic translation is not scaled.
     */
    public static double effortFactor(Project project, Model model) {
        return Parameters.STANDARD_HOURS / hoursPerPersonMonth(project, model);
    }

    /** The project's own hours, or else the model's. */
    public static double hoursPerPersonMonth(Project project, Model model) {
        Double own = project.hoursPerPersonMonth();
        return own == null ? model.parameters().hoursPerPersonMonth() : own;
    }
}
