package dev.cocomo.formats.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One record of a file as it was found, before anything is known about headers or numbers. */
public final class Line {
    private static final Pattern RULE = Pattern.compile(":?[-=]{3,}+:?");

    private final int number;
    private final List<String> cells;
    private final @Nullable BitSet typed;
    private final Map<Integer, String> units;

    /** {@code typed} marks the cells that a workbook stores as numbers, which no locale can touch. */
    Line(int number, List<String> cells, @Nullable BitSet typed) {
        this(number, cells, typed, Map.of());
    }

    /** {@code units} has, by column, the units that single cells are shown or written with. */
    Line(int number, List<String> cells, @Nullable BitSet typed, Map<Integer, String> units) {
        this.units = units;
        this.number = number;
        String[] trimmed = cells.toArray(String[]::new);
        Arrays.setAll(trimmed, i -> trim(trimmed[i]));
        this.cells = List.of(trimmed);
        this.typed = typed;
    }

    public int number() {
        return number;
    }

    public List<String> cells() {
        return cells;
    }

    public String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    String unit(int index) {
        return units.getOrDefault(index, "");
    }

    /** This line with one cell split into a figure and its unit. */
    Line split(int index, String figure, String unit) {
        List<String> newCells = new ArrayList<>(cells);
        newCells.set(index, figure);
        Map<Integer, String> newUnits = new HashMap<>(units);
        newUnits.put(index, unit);
        return new Line(number, newCells, typed, Map.copyOf(newUnits));
    }

    boolean isTyped(int index) {
        return typed != null && typed.get(index);
    }

    /** True for nothing but empty cells, or the dashes that underline a header in plain text. */
    boolean isBlank() {
        for (String cell : cells) {
            if (!cell.isEmpty()
                    && (Character.isLetterOrDigit(cell.charAt(0))
                            || !RULE.matcher(cell).matches())) {
                return false;
            }
        }
        return true;
    }

    private static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isSpace(cell.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
    }
}
