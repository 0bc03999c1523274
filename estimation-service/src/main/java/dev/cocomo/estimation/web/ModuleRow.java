package dev.cocomo.estimation.web;

import dev.cocomo.kit.page.Formats;
import dev.cocomo.model.estimate.ModuleEstimate;
import dev.cocomo.model.project.Amount;
import dev.cocomo.model.project.FunctionPoints;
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

    public String laborRate() {
        return grouped(module.laborRate());
    }

    /** What the size holds besides new lines, the language of its function points first. */
    public String otherParts() {
        Size size = module.size();
        List<String> parts = new ArrayList<>();
        FunctionPoints points = size.functionPoints();
        if (points != null) {
            parts.add(points.language() == null ? "FP" : points.language() + " FP");
        }
        if (!size.adapted().isEmpty()) {
            parts.add("adapted");
        }
        if (size.points() != null) {
            parts.add(Formats.whole(size.points().likely()) + " points");
        }
        if (size.revl().likely() > 0) {
            parts.add("REVL " + Formats.exact(size.revl().likely()) + "%");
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

    /** Every digit, because the text is edited and saved again. */
    private static String grouped(double value) {
        return Formats.fixed(value, new BigDecimal(Formats.exact(value)).scale());
    }
}
