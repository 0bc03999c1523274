package dev.cocomo.model.estimate;

import dev.cocomo.model.parameters.Parameters;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.rating.Compliance;
import dev.cocomo.model.rating.Level;
import dev.cocomo.model.rating.Rating;
import dev.cocomo.model.rating.RatingTable;
import dev.cocomo.model.rating.Ratings;
import dev.cocomo.model.rating.ScaleFactor;

/** A project's scale factor values, with PMAT taken from the questionnaire when that has been answered. */
public final class ScaleFactors {
    private ScaleFactors() {}

    public static double sum(Project project, Parameters parameters) {
        RatingTable<ScaleFactor> table = parameters.scaleFactorTable();
        double sum = table.sum(Ratings.of(project.scaleFactors()));
        if (project.processAreas().isEmpty()) {
            return sum;
        }
        double rated = table.value(ScaleFactor.PMAT, project.rating(ScaleFactor.PMAT));
        return Math.max(0, sum - rated + value(project, parameters, ScaleFactor.PMAT));
    }

    public static double value(Project project, Parameters parameters, ScaleFactor factor) {
        return parameters.scaleFactorTable().valueAt(factor, step(project, factor));
    }

    /** Whether the questionnaire, and not a rating, sets this factor. */
    public static boolean isAnswered(Project project, ScaleFactor factor) {
        return factor == ScaleFactor.PMAT
                && Compliance.maturityLevel(project.processAreas()).isPresent();
    }

    /** Where the factor stands, in quarter levels above XL. */
    public static double step(Project project, ScaleFactor factor) {
        if (isAnswered(project, factor)) {
            double maturity = Compliance.maturityLevel(project.processAreas()).orElseThrow();
            return (Level.VL.ordinal() + maturity) * Rating.STEPS_PER_LEVEL;
        }
        return project.rating(factor).step();
    }

    /** PMAT for the risk rules, which know only whole levels: the questionnaire gives the nearest. */
    static Level maturity(Project project) {
        if (isAnswered(project, ScaleFactor.PMAT)) {
            return Level.at((int) Math.round(step(project, ScaleFactor.PMAT) / Rating.STEPS_PER_LEVEL));
        }
        return Ratings.of(project.scaleFactors()).level(ScaleFactor.PMAT);
    }
}
