package dev.cocomo.model.sizing;

import dev.cocomo.model.equation.ApplicationComposition;
import dev.cocomo.model.equation.Reuse;
import dev.cocomo.model.equation.Revl;
import dev.cocomo.model.parameters.AafWeights;
import dev.cocomo.model.parameters.Parameters;
import dev.cocomo.model.project.AdaptedCode;
import dev.cocomo.model.project.Amount;
import dev.cocomo.model.project.ApplicationPoints;
import dev.cocomo.model.project.CosmicPoints;
import dev.cocomo.model.project.FunctionPoints;
import dev.cocomo.model.project.Size;
import dev.cocomo.model.project.UseCasePoints;

/** Turns the ways of stating a size into equivalent new lines, or into new application points. */
public final class Sizing {
    private static final double POINTS_PER_COMPONENT = 10;

    private Sizing() {}

    public static Measure measure(Size size, Parameters parameters) {
        return measure(size, parameters, Figures.LIKELY);
    }

    /** Throws, naming a field of the size, if the model does not know its language. */
    public static Measure measure(Size size, Parameters parameters, Figures figures) {
        double written = figures.read("newSloc", size.newSloc());
        FunctionPoints functionPoints = size.functionPoints();
        if (functionPoints != null) {
            written += FunctionPointSizing.sloc(functionPoints, parameters, figures);
        }
        CosmicPoints cosmic = size.cosmic();
        if (cosmic != null) {
            written += CosmicSizing.sloc(cosmic, figures);
        }
        UseCasePoints useCases = size.useCasePoints();
        if (useCases != null) {
            written += UseCaseSizing.sloc(useCases, figures);
        }
        Amount points = size.points();
        Amount slocPerPoint = size.slocPerPoint();
        if (points != null && slocPerPoint != null) {
            double lines = figures.read("points", points) * figures.read("slocPerPoint", slocPerPoint);
            figures.worked(SizingStep.STORY_POINT_SLOC, lines);
            written += lines;
        }
        double equivalent = written;
        double delivered = written;
        double translationPm = 0;
        for (int i = 0; i < size.adapted().size(); i++) {
            Measure part = adapted(size.adapted().get(i), parameters.aafWeights(), figures);
            equivalent += part.sloc();
            translationPm += part.translationPm();
            delivered += part.deliveredSloc();
        }
        double sloc = Revl.size(equivalent, figures.read("revl", size.revl()));
        figures.worked(SizingStep.SIZE, sloc);
        return new Measure(sloc, translationPm, delivered);
    }

    /** The application points that remain to be built after reuse. */
    public static double newApplicationPoints(ApplicationPoints size, Figures figures) {
        double points = POINTS_PER_COMPONENT * figures.read("applicationPoints.components", size.components());
        for (ApplicationPoints.Screens screens : size.screens()) {
            points += figures.read("applicationPoints.screens[].count", screens.count()) * screens.pointsEach();
            figures.worked(SizingStep.ITEM_WEIGHT, screens.pointsEach());
        }
        for (ApplicationPoints.Reports reports : size.reports()) {
            points += figures.read("applicationPoints.reports[].count", reports.count()) * reports.pointsEach();
            figures.worked(SizingStep.ITEM_WEIGHT, reports.pointsEach());
        }
        figures.worked(SizingStep.APPLICATION_POINTS, points);
        double fresh = ApplicationComposition.newPoints(
                points, figures.read("applicationPoints.reusePercent", size.reusePercent()));
        figures.worked(SizingStep.NEW_APPLICATION_POINTS, fresh);
        return fresh;
    }

    private static Measure adapted(AdaptedCode code, AafWeights weights, Figures figures) {
        double dm = figures.read("adapted[].dm", code.dm());
        double cm = figures.read("adapted[].cm", code.cm());
        double im = figures.read("adapted[].im", code.im());
        double aaf = Reuse.aaf(weights.dm(), dm, weights.cm(), cm, weights.im(), im);
        figures.worked(SizingStep.AAF, aaf);
        double aa = figures.read("adapted[].aa", code.aa());
        double su = figures.read("adapted[].su", code.su());
        double unfm = figures.read("adapted[].unfm", code.unfm());
        // Code that is not modified need not be understood.
        boolean unmodified = dm == 0 && cm == 0;
        double aam = Reuse.aam(aa, aaf, unmodified ? 0 : su, unfm);
        SizingStep branch = Reuse.isSmallChange(aaf) ? SizingStep.AAM_SMALL_CHANGE : SizingStep.AAM_LARGE_CHANGE;
        figures.worked(unmodified ? SizingStep.AAM_UNMODIFIED : branch, aam);
        double sloc = figures.read("adapted[].sloc", code.sloc());
        double at = figures.read("adapted[].at", code.at());
        double equivalent = Reuse.equivalentSloc(sloc, at, aam);
        figures.worked(SizingStep.EQUIVALENT_SLOC, equivalent);
        double translationPm = Reuse.translationPm(sloc, at, figures.read("adapted[].atprod", code.atprod()));
        figures.worked(SizingStep.TRANSLATION_EFFORT, translationPm);
        return new Measure(equivalent, translationPm, sloc);
    }
}
