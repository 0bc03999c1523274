package dev.cocomo.formats.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A report as one HTML file that needs no script and no other file. */
public final class Printable {
    private static final double LEFT = 72;
    private static final double TOP = 24;
    private static final double BOTTOM = 180;
    private static final int MOST_LABELS = 6;

    private Printable() {}

    /** One column of a chart, and the most that it should reach. */
    public record Column(
            String label, double value, @Nullable Double limit) {}

    public static String page(String kind, String title, String byline, List<Block.Section> sections) {
        return head(kind, title, byline)
                + sections.stream().map(each -> section("", each)).collect(Collectors.joining())
                + "</main></body></html>\n";
    }

    /** Columns from left to right under a line of their limits. Those that pass it stand out. */
    public static Block.Figure columns(String caption, String unit, List<Column> columns) {
        double most = columns.stream()
                .flatMapToDouble(column -> DoubleStream.of(column.value, Objects.requireNonNullElse(column.limit, 0.0)))
                .max()
                .orElse(0);
        Svg.Axis y = Svg.Axis.covering(0, most, BOTTOM, TOP);
        Svg svg = new Svg(BOTTOM + 24).text("start", 0, 10, unit);
        double right = Svg.WIDTH - 24;
        for (double tick : y.ticks()) {
            svg.line("grid", LEFT, y.at(tick), right, y.at(tick))
                    .text("end", LEFT - 6, y.at(tick) + 4, Wording.rough(tick));
        }
        double width = (right - LEFT) / Math.max(1, columns.size());
        int labelEvery = (columns.size() + MOST_LABELS - 1) / MOST_LABELS;
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            double x = LEFT + i * width;
            boolean over = column.limit != null && column.value > column.limit;
            svg.box(over ? "accent" : "light", x + 1, x + width - 1, y.at(column.value), BOTTOM - y.at(column.value));
            if (column.limit != null) {
                svg.line("curve", x, y.at(column.limit), x + width, y.at(column.limit));
            }
            if (i % labelEvery == 0) {
                svg.text("middle", x + width / 2, BOTTOM + 15, column.label);
            }
        }
        return svg.captioned(caption);
    }

    /** Everything up to the first section. */
    static String head(String kind, String title, String byline) {
        return "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"" + BasisOfEstimate.POLICY + "\">\n"
                + "<title>" + kind + ": " + Html.escaped(title) + "</title>\n<style>\n"
                + styles().replace("Basis of Estimate", kind) + "</style></head>\n<body>\n"
                + "<header><p class=\"kind\">" + kind + "</p><h1>" + Html.escaped(title) + "</h1><p class=\"muted\">"
                + Html.escaped(byline) + "</p></header>\n<main>\n";
    }

    static String section(String number, Block.Section section) {
        return "<section id=\"" + Html.anchor(section) + "\"><h2>" + number + Html.escaped(section.title()) + "</h2>\n"
                + Html.of(section, true) + "</section>\n";
    }

    private static String styles() {
        try (InputStream css = Printable.class.getResourceAsStream("basis-of-estimate.css")) {
            return new String(Objects.requireNonNull(css).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
