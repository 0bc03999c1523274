package dev.cocomo.cli.output;

import static dev.cocomo.formats.report.TextTable.figure;

import java.util.function.DoubleUnaryOperator;

/** Charts in characters. */
public final class Drawings {
    private static final int WIDTH = 61;
    private static final int ROWS = 10;
    private static final int TICK = 15;
    private static final int BAR = 30;

    private Drawings() {}

    /** A curve that rises to 100%. {@code share} gives its height, from 0 to 1, between {@code from} and {@code to}. */
    public static String curve(double from, double to, DoubleUnaryOperator share) {
        DoubleUnaryOperator at = column -> from + (to - from) * column / (WIDTH - 1);
        StringBuilder chart = new StringBuilder();
        for (int row = ROWS; row >= 0; row--) {
            StringBuilder line = new StringBuilder(right(row * 100 / ROWS + "% |", 6));
            for (int column = 0; column < WIDTH; column++) {
                line.append(Math.round(share.applyAsDouble(at.applyAsDouble(column)) * ROWS) == row ? '*' : ' ');
            }
            chart.append(line.toString().stripTrailing()).append('\n');
        }
        chart.append("      ")
                .append(("+" + "-".repeat(TICK - 1)).repeat(WIDTH / TICK))
                .append("+\n");
        StringBuilder labels = new StringBuilder();
        for (int column = 0; column < WIDTH; column += TICK) {
            labels.append(" ".repeat(Math.max(1, 6 + column - labels.length())))
                    .append(figure(at.applyAsDouble(column), to - from < 100 ? 1 : 0));
        }
        return chart.append(labels).append('\n').toString();
    }

    /** Padded to the full length, so that bars in a table begin alike. */
    public static String bar(double value, double longest) {
        int length = longest == 0 ? 0 : (int) Math.round(BAR * value / longest);
        return "\u2588".repeat(length) + " ".repeat(BAR - length);
    }

    private static String right(String text, int width) {
        return " ".repeat(width - text.length()) + text;
    }
}
