package dev.cocomo.estimation.web;

import dev.cocomo.kit.page.Formats;
import dev.cocomo.model.estimate.ModuleEstimate;
import dev.cocomo.model.project.Amount;
import dev.cocomo.model.project.FunctionPoints;
import dev.cocomo.model.project.ModuleDefaults;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Size;
import dev.cocomo.model.rating.RatingRange;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** One line of the Component Level Estimation Form. */
public record ModuleRow(ProjectModule module, ModuleEstimate estimate) {
    public String name() {
        return module.name();
    }

    /** Lines, or application points at the stage that counts those. */
    public double size() {
        Double points = estimate.newApplicationPoints();
        return points == null ? estimate.sloc() : points;
    }

    /** In characters, for the input that holds it. */
    public int nameWidth() {
        return Math.max(10, name().length() - 3);
    }

    public int newSlocWidth() {
        return Math.max(6, newSloc().length() - 5);
    }

    public String newSloc() {
        Amount lines = module.size().newSloc();
        return lines.isPlain()
                ? grouped(lines.likely())
                : grouped(lines.low()) + " / " + grouped(lines.likely()) + " / " + grouped(lines.high());
    }

    /** Its own, or the project's default. */
    public String laborRate() {
        return grouped(estimate.laborRate());
    }

    /** The results in the grid's order. */
    public List<String> figures(boolean assessesRisk) {
        return List.of(
                Formats.whole(size()),
                Formats.fixed(estimate.eaf(), 2),
                Formats.number(estimate.nominalEffortPm()),
                Formats.number(estimate.effortPm()),
                Formats.number(estimate.slocPerPm()),
                Formats.whole(estimate.cost()),
                Formats.fixed(estimate.costPerSloc(), 2),
                Formats.number(estimate.staff()),
                assessesRisk ? Formats.fixed(estimate.risk().total(), 1) : "");
    }

    public String figureText(boolean assessesRisk) {
        return String.join("|", figures(assessesRisk));
    }

    /** The ratings that it takes from the project, such as {@code by default RELY H}; empty if none. */
    public String inherited(Project project) {
        ModuleDefaults defaults = project.defaults();
        String taken = defaults == null
                ? ""
                : defaults.ratings().entrySet().stream()
                        .filter(rating -> !module.ratings().containsKey(rating.getKey()))
                        .map(rating -> rating.getKey() + " " + rating.getValue())
                        .collect(Collectors.joining(", "));
        return taken.isEmpty() ? "" : "by default " + taken;
    }

    /** What the size holds besides new lines, the language of its function points first. */
    public String otherParts() {
        Size size = module.size();
        List<String> parts = new ArrayList<>();
        FunctionPoints points = size.functionPoints();
        if (points != null) {
            parts.add(points.language() == null ? "FP" : points.language() + " FP");
        }
        if (size.cosmic() != null) {
            parts.add("COSMIC");
        }
        if (size.useCasePoints() != null) {
            parts.add("use cases");
        }
        if (!size.adapted().isEmpty()) {
            parts.add("adapted");
        }
        if (size.points() != null) {
            parts.add(Formats.whole(size.points().likely()) + " points");
        }
        if (size.revl().likely() > 0) {
            parts.add("REVL " + Formats.brief(Formats.exact(size.revl().likely())) + "%");
        }
        return String.join(", ", parts);
    }

    /** The drivers that are not Nominal, such as {@code RELY VH, CPLX H+50}. */
    public String ratings() {
        return module.ratings().entrySet().stream()
                .filter(rating -> !rating.getValue().equals(RatingRange.NOMINAL))
                .map(rating -> rating.getKey() + " " + rating.getValue())
                .collect(Collectors.joining(", "));
    }

    /** A cell is saved only if its text is changed, so the digits that are not shown are kept. */
    private static String grouped(double value) {
        return Formats.fixed(value, new BigDecimal(Formats.brief(Formats.exact(value))).scale());
    }
}
