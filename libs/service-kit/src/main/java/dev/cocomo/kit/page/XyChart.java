package dev.cocomo.kit.page;

import dev.cocomo.formats.json.Json;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Points and curves on two number axes. */
public final class XyChart implements Chart {
    /** {@code label} names the point in its tooltip and its table row; if it is empty, the series does. */
    public record Point(String label, double x, double y) {
        /** For a chart {@linkplain #overTime over time}. */
        public static Point on(String label, LocalDate day, double y) {
            return new Point(label, (double) day.toEpochDay(), y);
        }
    }

    private record Series(String name, String shape, List<Point> points) {}

    private record Drawing(
            String x,
            String y,
            List<Series> series,
            boolean logarithmic,
            boolean diagonal,
            boolean dated,
            @Nullable Long lastDay) {}

    private final String title;
    private final String x;
    private final String y;
    private final List<Series> series = new ArrayList<>();
    private boolean logarithmic;
    private boolean diagonal;
    private boolean dated;
    private @Nullable Long lastDay;

    /** The axes are named with their units, such as {@code Actual effort (PM)}. */
    public XyChart(String title, String x, String y) {
        this.title = title;
        this.x = x;
        this.y = y;
    }

    public static XyChart overTime(String title, String y) {
        XyChart chart = new XyChart(title, "Date", y);
        chart.dated = true;
        return chart;
    }

    /** Cuts off what comes later, so that a far date does not squeeze the rest. The table keeps it. */
    public XyChart endingBy(LocalDate day) {
        lastDay = day.toEpochDay();
        return this;
    }

    /** Shades the polygon with these corners. */
    public XyChart region(String name, List<Point> corners) {
        series.add(new Series(name, "region", corners));
        return this;
    }

    public XyChart points(String name, List<Point> points) {
        series.add(new Series(name, "points", points));
        return this;
    }

    public XyChart curve(String name, List<Point> points) {
        series.add(new Series(name, "line", points));
        return this;
    }

    public XyChart dashed(String name, List<Point> points) {
        series.add(new Series(name, "dashed", points));
        return this;
    }

    public XyChart logarithmic() {
        logarithmic = true;
        return this;
    }

    /** Gives both axes one range and draws y = x. */
    public XyChart diagonal() {
        diagonal = true;
        return this;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public String json() {
        return Json.text(new Drawing(x, y, series, logarithmic, diagonal, dated, lastDay));
    }

    @Override
    public List<String> headings() {
        return List.of("Point", x, y);
    }

    @Override
    public List<List<String>> rows() {
        return series.stream()
                .flatMap(one -> one.points().stream()
                        .map(point -> List.of(
                                point.label().isEmpty() ? one.name() : point.label(),
                                dated
                                        ? Formats.date(LocalDate.ofEpochDay((long) point.x()))
                                        : Formats.number(point.x()),
                                Formats.number(point.y()))))
                .toList();
    }
}
