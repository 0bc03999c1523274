package dev.cocomo.model.sizing;

import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Spelling;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.parameters.QsmTable;
import dev.cocomo.model.project.Amount;
import dev.cocomo.model.project.CosmicPoints;
import java.util.Objects;

/** Counts COSMIC function points and converts them to lines. */
public final class CosmicSizing {
    /**
     * The 10th, 50th and 90th percentiles over the 85 projects measured both ways that Amiri and Padmanabhuni compiled
     * in "A Comprehensive Evaluation of Conversion Approaches for Different Function Points".
     */
    public static final Amount FUNCTION_POINTS_PER_POINT = new Amount(0.85, 1.11, 1.69);

    private CosmicSizing() {}

    public static double points(CosmicPoints size, Figures figures) {
        double points = figures.read("cosmic.points", size.points())
                + figures.read("cosmic.entries", size.entries())
                + figures.read("cosmic.exits", size.exits())
                + figures.read("cosmic.reads", size.reads())
                + figures.read("cosmic.writes", size.writes());
        figures.worked(SizingStep.COSMIC_POINTS, points);
        return points;
    }

    static double sloc(CosmicPoints size, Figures figures) {
        double sloc = points(size, figures) * ratio(size, figures);
        figures.worked(SizingStep.COSMIC_SLOC, sloc);
        return sloc;
    }

    /** Lines per point: the user's own, or else derived through function points. */
    public static double ratio(CosmicPoints size, Figures figures) {
        Amount own = size.slocPerPoint();
        double ratio = own != null
                ? figures.read("cosmic.slocPerPoint", own)
                : figures.read("cosmic.functionPointsPerPoint", FUNCTION_POINTS_PER_POINT)
                        * figures.read("cosmic.slocPerFunctionPoint", FunctionPointSizing.range(language(size)));
        figures.worked(SizingStep.COSMIC_RATIO, ratio);
        return ratio;
    }

    static QsmTable.Row language(CosmicPoints size) {
        String language = Objects.requireNonNull(size.language());
        QsmTable.Row row = QsmTable.find(language);
        if (row == null) {
            throw new InvalidInputException(
                    "cosmic.language",
                    "QSM's table has no " + Words.quoted(language) + "; give your own lines per COSMIC point"
                            + Spelling.didYouMean(language, QsmTable.medians().keySet()));
        }
        return row;
    }
}
