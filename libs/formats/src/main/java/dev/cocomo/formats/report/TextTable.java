package dev.cocomo.formats.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Aligned plain text. The first column is words, set left; the others are figures, set right. */
public final class TextTable {
    /** A longer name pushes only its own row out of line. */
    private static final int WIDEST = 40;

    private final List<List<String>> rows = new ArrayList<>();

    public TextTable add(String... cells) {
        rows.add(Arrays.stream(cells).map(TextTable::printable).toList());
        return this;
    }

    /** With thousands separators and a fixed number of decimals. */
    public static String figure(double value, int decimals) {
        return String.format(Locale.ROOT, "%,." + decimals + "f", value);
    }

    /** A user's text without the control characters that could forge a line or drive a terminal. */
    public static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\u2028-\\u202E\\u2066-\\u2069]", " ");
    }

    @Override
    public String toString() {
        Map<Integer, Integer> widths = new HashMap<>();
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths.merge(i, Math.min(WIDEST, row.get(i).length()), Math::max);
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                String padding = " "
                        .repeat(Math.max(
                                0, widths.getOrDefault(i, 0) - row.get(i).length()));
                line.append(i == 0 ? row.get(i) + padding : "  " + padding + row.get(i));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
