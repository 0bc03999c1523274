package dev.cocomo.model.comparison;

import dev.cocomo.model.equation.Effort;
import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.estimate.ModuleEstimate;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.Parameters;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Stage;
import dev.cocomo.model.sizing.Sizing;
import java.util.IdentityHashMap;

/** One of the two estimates being compared, which can also be sized under the other's model. */
final class Side {
    final Project project;
    final Model model;
    final Estimate estimate;
    private final IdentityHashMap<Model, Double> corrections = new IdentityHashMap<>();

    Side(Project project, Model model) {
        this.project = project.resolved();
        this.model = model;
        this.estimate = Estimator.estimate(this.project, model);
    }

    ProjectModule module(int index) {
        return project.modules().get(index);
    }

    ModuleEstimate result(int index) {
        return estimate.modules().get(index);
    }

    /** The module's effort from the equation, which is a pure product of its causes. */
    double equationPm(int index) {
        return result(index).effortPm() - result(index).translationPm();
    }

    /** The whole-project effort factor under some model, without the part that is due to hours. */
    double correction(Model under) {
        return corrections.computeIfAbsent(under, key -> {
            double hoursFactor = Effort.hoursFactor(Estimator.hoursPerPersonMonth(project, key));
            try {
                return Estimator.effortFactor(project, key) / hoursFactor;
            } catch (InvalidInputException e) {
                // The other model cannot size this project, so it has no correction for it.
                return 1.0;
            }
        });
    }

    boolean isComposed() {
        return project.stage() == Stage.APPLICATION_COMPOSITION;
    }

    /** Each module's lines under some parameters, followed by their total. */
    double[] sizes(Parameters parameters) {
        double[] sizes = new double[project.modules().size() + 1];
        for (int i = 0; i < sizes.length - 1; i++) {
            sizes[i] = size(i, parameters);
            sizes[sizes.length - 1] += sizes[i];
        }
        return sizes;
    }

    /** Falls back on the module's real size where the other model cannot size it. */
    private double size(int index, Parameters parameters) {
        try {
            double sloc = Sizing.measure(module(index).size(), parameters).sloc();
            return sloc > 0 ? sloc : result(index).sloc();
        } catch (InvalidInputException e) {
            return result(index).sloc();
        }
    }
}
