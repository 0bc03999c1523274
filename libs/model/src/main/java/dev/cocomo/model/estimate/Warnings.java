package dev.cocomo.model.estimate;

import dev.cocomo.model.input.Words;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.parameters.Parameters;
import dev.cocomo.model.project.Amount;
import dev.cocomo.model.project.ApplicationPoints;
import dev.cocomo.model.project.FunctionPoints;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Size;
import dev.cocomo.model.project.Stage;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.Level;
import dev.cocomo.model.rating.Ratings;
import dev.cocomo.model.rating.ScaleFactor;
import dev.cocomo.model.sizing.Assumptions;
import dev.cocomo.model.sizing.FunctionPointSizing;
import java.util.ArrayList;
import java.util.List;

/** Says where an estimate stretches the model, or leaves something that was entered out of account. */
final class Warnings {
    private static final double SMALLEST_SLOC = 2000;
    private static final double LARGEST_SLOC = 2_000_000;
    private static final double MOST_EXTREME_EAF = 10;
    private static final int MOST_MODULE_WARNINGS = 20;

    private List<String> warnings = List.of();
    private boolean mayAssume;

    private Warnings() {}

    static List<String> of(Calculation working, Totals likely) {
        Warnings found = new Warnings();
        boolean anyRate = false;
        for (int i = 0; i < working.shares.length; i++) {
            anyRate |= working.project.modules().get(i).laborRate() > 0;
        }
        for (int i = 0; i < working.shares.length; i++) {
            ProjectModule module = working.project.modules().get(i);
            found.size(working, module, working.shares[i]);
            found.ratings(module, working.shares[i]);
            if (anyRate
                    && !module.hasOwnLaborRate()
                    && working.shares[i].basePm + working.shares[i].translationPm > 0) {
                found.add(module, "has no labour rate, so the project's cost leaves it out.");
            }
        }
        found.shorten();
        found.project(working, likely);
        if (found.mayAssume) {
            Assumptions.of(working.project, working.model.parameters()).forEach(found::add);
        }
        return found.warnings;
    }

    private void project(Calculation working, Totals likely) {
        if (working.sloc > 0 && working.sloc < SMALLEST_SLOC) {
            add("The project is under 2,000 lines (2 KSLOC), smaller than those COCOMO II was calibrated on.");
        } else if (working.sloc > LARGEST_SLOC) {
            add("The project is over 2,000,000 lines, larger than those COCOMO II was calibrated on.");
        }
        if (likely.effortPm() > 0 && likely.scheduleMonths() == 0) {
            add("All of the effort is automatic translation, for which the model gives no schedule or staff.");
        }
        Project project = working.project;
        if (ScaleFactors.isAnswered(project, ScaleFactor.PMAT)
                && project.scaleFactors().containsKey(ScaleFactor.PMAT)) {
            add("PMAT comes from the answers in processAreas; the PMAT rating is not used.");
        }
        if (project.stage() == Stage.EARLY_DESIGN && working.model.id().equals(Models.COCOMO_1997)) {
            add("No Early Design multipliers of COCOMO II.1997 are known; those of COCOMO II.2000 were used.");
        }
    }

    private void size(Calculation working, ProjectModule module, Calculation.Share share) {
        Size size = module.size();
        Amount points = size.points();
        boolean hasPoints = points != null && points.high() > 0;
        if (working.isComposed()) {
            if (size.hasLines() || hasPoints || size.revl().high() > 0) {
                add(module, "is sized by its application points alone; its lines, points and REVL are not used.");
            }
        } else {
            lines(module, hasPoints, working.model.parameters());
        }
        if (share.basePm + share.translationPm == 0) {
            add(module, "has no size, so it adds no effort.");
        }
    }

    private void lines(ProjectModule module, boolean hasPoints, Parameters parameters) {
        Size size = module.size();
        mayAssume |= size.hasFunctionalSize();
        Amount slocPerPoint = size.slocPerPoint();
        if (hasPoints && (slocPerPoint == null || slocPerPoint.likely() == 0)) {
            add(module, "has story points but no slocPerPoint, so they add nothing to its size.");
        }
        FunctionPoints functionPoints = size.functionPoints();
        if (functionPoints != null && FunctionPointSizing.ratio(functionPoints, parameters) == 0) {
            add(module, "has function points at 0 lines each; choose a language or set slocPerFunctionPoint.");
        }
        if (size.applicationPoints() != null && !ApplicationPoints.NONE.equals(size.applicationPoints())) {
            add(module, "has application points, which count only at the application-composition stage.");
        }
    }

    private void ratings(ProjectModule module, Calculation.Share share) {
        if (share.product > MOST_EXTREME_EAF || share.product < 1 / MOST_EXTREME_EAF) {
            add(module, "has ratings that together change effort more than tenfold; check that they all apply.");
        }
        Ratings<Driver> ratings = Ratings.of(module.ratings());
        Level reuse = ratings.level(Driver.RUSE);
        // Only the Post-Architecture stage rates RELY and DOCU, so speak only of those that were given.
        if (reuse.compareTo(Level.N) > 0) {
            if (ratings.containsKey(Driver.RELY) && ratings.level(Driver.RELY).ordinal() < reuse.ordinal() - 1) {
                add(module, "has RELY more than one level below RUSE; code built for reuse has to be reliable.");
            }
            Level needed = reuse == Level.H ? Level.N : Level.H;
            if (ratings.containsKey(Driver.DOCU) && ratings.level(Driver.DOCU).compareTo(needed) < 0) {
                add(module, "has DOCU too low for its RUSE; code built for reuse has to be documented.");
            }
        }
    }

    private void shorten() {
        int more = warnings.size() - MOST_MODULE_WARNINGS;
        if (more > 1) {
            warnings = new ArrayList<>(warnings.subList(0, MOST_MODULE_WARNINGS));
            add("There are " + more + " more warnings about modules.");
        }
    }

    private void add(ProjectModule module, String text) {
        add("Module " + Words.quoted(module.name()) + " " + text);
    }

    private void add(String text) {
        if (warnings.isEmpty()) {
            warnings = new ArrayList<>();
        }
        warnings.add(text);
    }
}
