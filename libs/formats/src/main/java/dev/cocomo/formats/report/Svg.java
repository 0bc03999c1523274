package dev.cocomo.formats.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A drawing for a report. Its shapes carry classes, and the report's style sheet colours them. */
final class Svg {
    static final int WIDTH = 680;

    private final StringBuilder shapes = new StringBuilder();
    private final double height;

    record Point(double x, double y) {}

    /** Maps figures to positions. Its ends are widened to round figures. */
    record Axis(double least, double most, double step, double from, double to) {
        static Axis covering(double least, double most, double from, double to) {
            double span = Math.max(most - least, Math.max(Math.abs(most) / 20, 1e-6));
            double power = Math.pow(10, Math.floor(Math.log10(span / 7)));
            double rough = span / 7 / power;
            double step = power * (rough > 5 ? 10 : rough > 2 ? 5 : rough > 1 ? 2 : 1);
            return new Axis(Math.floor(least / step) * step, Math.ceil((least + span) / step) * step, step, from, to);
        }

        double at(double value) {
            return from + (to - from) * (value - least) / (most - least);
        }

        List<Double> ticks() {
            List<Double> ticks = new ArrayList<>();
            for (long i = 0; i <= Math.round((most - least) / step); i++) {
                ticks.add((Math.round(least / step) + i) * step);
            }
            return ticks;
        }
    }

    Svg(double height) {
        this.height = height;
    }

    Svg line(String style, double x1, double y1, double x2, double y2) {
        return path(style, List.of(new Point(x1, y1), new Point(x2, y2)));
    }

    Svg path(String style, List<Point> points) {
        String all = points.stream()
                .map(point -> format("%.1f,%.1f", point.x(), point.y()))
                .collect(Collectors.joining(" "));
        shapes.append("<polyline class=\"" + style + "\" points=\"" + all + "\"/>");
        return this;
    }

    /** Between two sides in either order, and never too thin to see. */
    Svg box(String style, double x1, double x2, double top, double tall) {
        shapes.append(format(
                "<rect class=\"%s\" x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\"/>",
                style, Math.min(x1, x2), top, Math.max(0.6, Math.abs(x2 - x1)), tall));
        return this;
    }

    Svg dot(String style, double x, double y, double radius) {
        shapes.append(format("<circle class=\"%s\" cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\"/>", style, x, y, radius));
        return this;
    }

    /** @param style holds {@code start}, {@code middle} or {@code end}: the part of the text that stands at x */
    Svg text(String style, double x, double y, String text) {
        shapes.append(format("<text class=\"%s\" x=\"%.1f\" y=\"%.1f\">%s</text>", style, x, y, Html.escaped(text)));
        return this;
    }

    Block.Figure captioned(String caption) {
        return new Block.Figure(
                caption,
                format(
                        "<svg viewBox=\"0 0 %d %.0f\" role=\"img\" aria-label=\"%s\">%s</svg>",
                        WIDTH, height, Html.escaped(caption), shapes));
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
