package dev.cocomo.model.sizing;

import dev.cocomo.model.project.Amount;
import dev.cocomo.model.project.UseCasePoints;

/** Counts unadjusted use-case points by Karner's weights, and converts them to lines. */
public final class UseCaseSizing {
    private UseCaseSizing() {}

    public static double unadjusted(UseCasePoints size, Figures figures) {
        UseCasePoints.ByComplexity cases = size.useCases();
        UseCasePoints.ByComplexity actors = size.actors();
        double points = weighted(figures, "useCasePoints.useCases.simple", cases.simple(), 5)
                + weighted(figures, "useCasePoints.useCases.average", cases.average(), 10)
                + weighted(figures, "useCasePoints.useCases.complex", cases.complex(), 15)
                + weighted(figures, "useCasePoints.actors.simple", actors.simple(), 1)
                + weighted(figures, "useCasePoints.actors.average", actors.average(), 2)
                + weighted(figures, "useCasePoints.actors.complex", actors.complex(), 3)
                + figures.read("useCasePoints.unadjusted", size.unadjusted());
        figures.worked(SizingStep.USE_CASE_POINTS, points);
        return points;
    }

    static double sloc(UseCasePoints size, Figures figures) {
        double sloc = unadjusted(size, figures) * figures.read("useCasePoints.slocPerPoint", size.slocPerPoint());
        figures.worked(SizingStep.USE_CASE_SLOC, sloc);
        return sloc;
    }

    private static double weighted(Figures figures, String field, Amount count, double weight) {
        double points = figures.read(field, count) * weight;
        figures.worked(SizingStep.ITEM_WEIGHT, weight);
        return points;
    }
}
