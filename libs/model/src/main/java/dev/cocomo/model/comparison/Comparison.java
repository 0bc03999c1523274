package dev.cocomo.model.comparison;

import dev.cocomo.model.estimate.Totals;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.ModelId;
import dev.cocomo.model.project.Project;
import java.util.List;

/**
 * The change from one estimate to another, divided among its causes.
 *
 * @param causes largest first; they add up to the change in effort and to the change in cost
 * @param modules those whose figures or names differ
 */
public record Comparison(
        ModelId modelBefore,
        ModelId modelAfter,
        Totals before,
        Totals after,
        double slocChange,
        double effortChangePm,
        double scheduleChangeMonths,
        double costChange,
        List<Contribution> causes,
        List<ModuleChange> modules,
        List<String> warnings) {

    public Comparison {
        causes = List.copyOf(causes);
        modules = List.copyOf(modules);
        warnings = List.copyOf(warnings);
    }

    /** No cause is taken first, and swapping the two sides only changes the signs. */
    public static Comparison of(Project before, Model modelBefore, Project after, Model modelAfter) {
        return new Attribution(new Side(before, modelBefore), new Side(after, modelAfter), false).compare();
    }

    /** For two projects. Modules that only one has are set against those that only the other has, not counted as size. */
    public static Comparison ofProjects(Project first, Model firstModel, Project second, Model secondModel) {
        return new Attribution(new Side(first, firstModel), new Side(second, secondModel), true).compare();
    }
}
