package dev.cocomo.formats.report;

import dev.cocomo.formats.report.Block.Figure;
import dev.cocomo.formats.report.Svg.Axis;
import dev.cocomo.formats.report.Svg.Point;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The two kinds of chart that reports draw: bars along one axis, and a curve over two. */
final class Charts {
    private static final double LABELS = 210;
    private static final double LEFT = 72;
    private static final double RIGHT = Svg.WIDTH - 36;
    private static final double ROW = 22;
    private static final double PLOT_TOP = 24;
    private static final double PLOT_BOTTOM = 180;
    private static final int LONGEST_LABEL = 32;

    private Charts() {}

    /** @param style {@code main}, {@code light} or {@code accent} */
    record Bar(String label, double from, double to, String style) {}

    /** A point that is named on the chart. */
    record Mark(String label, double x, double y) {}

    /** What an axis measures, and how its figures are written. */
    record Scale(String title, DoubleFunction<String> spelling) {
        static Scale of(String title) {
            return new Scale(title, Wording::rough);
        }
    }

    /** @param line where a line is drawn across all the bars */
    static Figure bars(String caption, Scale scale, List<Bar> bars, double line) {
        DoubleSummaryStatistics ends = DoubleStream.concat(
                        DoubleStream.of(line),
                        bars.stream().flatMapToDouble(bar -> DoubleStream.of(bar.from(), bar.to())))
                .summaryStatistics();
        Axis x = Axis.covering(ends.getMin(), ends.getMax(), LABELS, RIGHT);
        double bottom = 6 + ROW * bars.size();
        Svg svg = new Svg(bottom + 36);
        across(svg, x, scale, 2, bottom);
        double top = 6;
        for (Bar bar : bars) {
            svg.text("end ink", LABELS - 8, top + 12, shortened(bar.label()))
                    .box(bar.style(), x.at(bar.from()), x.at(bar.to()), top + 1, ROW - 8);
            top += ROW;
        }
        return svg.line("rule", x.at(line), 2, x.at(line), bottom).captioned(caption);
    }

    /** @param cloud points drawn faintly behind the curve, where they fall within its axes */
    static Figure curve(
            String caption, Scale xScale, Scale yScale, List<Point> curve, List<Mark> marks, List<Point> cloud) {
        List<Point> all = Stream.concat(curve.stream(), marks.stream().map(mark -> new Point(mark.x(), mark.y())))
                .toList();
        DoubleSummaryStatistics xs = all.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics ys = all.stream().mapToDouble(Point::y).summaryStatistics();
        Axis x = Axis.covering(xs.getMin(), xs.getMax(), LEFT, RIGHT);
        Axis y = Axis.covering(ys.getMin(), ys.getMax(), PLOT_BOTTOM, PLOT_TOP);
        Svg svg = new Svg(PLOT_BOTTOM + 36).text("start", 0, 10, yScale.title());
        across(svg, x, xScale, PLOT_TOP, PLOT_BOTTOM);
        for (double tick : y.ticks()) {
            svg.line("grid", LEFT, y.at(tick), RIGHT, y.at(tick))
                    .text("end", LEFT - 6, y.at(tick) + 4, yScale.spelling().apply(tick));
        }
        cloud.stream()
                .filter(point -> point.x() >= x.least() && point.x() <= x.most())
                .filter(point -> point.y() >= y.least() && point.y() <= y.most())
                .forEach(point -> svg.dot("light", x.at(point.x()), y.at(point.y()), 1.6));
        svg.path(
                "curve",
                curve.stream()
                        .map(point -> new Point(x.at(point.x()), y.at(point.y())))
                        .toList());
        for (Mark mark : marks) {
            boolean room = x.at(mark.x()) < RIGHT - 150;
            svg.dot("accent", x.at(mark.x()), y.at(mark.y()), 3.5)
                    .text(
                            room ? "start ink" : "end ink",
                            x.at(mark.x()) + (room ? 8 : -8),
                            y.at(mark.y()) + (room ? 10 : -5),
                            mark.label());
        }
        return svg.captioned(caption);
    }

    private static void across(Svg svg, Axis x, Scale scale, double top, double bottom) {
        for (double tick : x.ticks()) {
            svg.line("grid", x.at(tick), top, x.at(tick), bottom)
                    .text("middle", x.at(tick), bottom + 15, scale.spelling().apply(tick));
        }
        svg.text("middle", (x.from() + x.to()) / 2, bottom + 31, scale.title());
    }

    private static String shortened(String label) {
        return label.codePointCount(0, label.length()) <= LONGEST_LABEL
                ? label
                : label.substring(0, label.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…";
    }
}
