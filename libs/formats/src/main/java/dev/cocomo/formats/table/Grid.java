package dev.cocomo.formats.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The non-blank records of a file, collected within the limits. */
final class Grid {
    private static final int LAST_ROW = 1 << 24;

    private final TableFormat format;
    private final boolean commaSeparated;
    private final List<Line> lines = new ArrayList<>();
    private final String[] recent = new String[1 << 12];
    private List<String> sheets = List.of();
    private final BitSet hidden = new BitSet();
    private long cells;
    private long characters;

    Grid(TableFormat format, boolean commaSeparated) {
        this.format = format;
        this.commaSeparated = commaSeparated;
    }

    /** {@code typed} marks the cells that a workbook stores as numbers. */
    void add(int number, List<String> texts, @Nullable BitSet typed) {
        add(number, texts, typed, Map.of());
    }

    void add(int number, List<String> texts, @Nullable BitSet typed, Map<Integer, String> units) {
        cells += texts.size();
        if (texts.size() > TableLimits.COLUMNS) {
            throw TableLimits.exceeded(TableLimits.COLUMNS, "columns");
        }
        if (cells > TableLimits.CELLS) {
            throw TableLimits.exceeded(TableLimits.CELLS, "cells");
        }
        if (lines.size() > TableLimits.ROWS + HeaderSearch.DEPTH) {
            throw TableLimits.exceeded(TableLimits.ROWS, "rows");
        }
        // A workbook can use one long text in any number of cells.
        List<String> kept = new ArrayList<>(texts.size());
        for (String text : texts) {
            characters += text.length();
            kept.add(shared(text));
        }
        if (characters > TableLimits.CHARACTERS) {
            throw TableLimits.exceeded(TableLimits.CHARACTERS, "characters");
        }
        Line line = new Line(number, kept, typed, units);
        if (!line.isBlank()) {
            lines.add(line);
        }
    }

    /** Most cells repeat a few words, and one copy of each keeps a large table small. */
    private String shared(String text) {
        int slot = text.hashCode() & (recent.length - 1);
        if (!text.equals(recent[slot])) {
            recent[slot] = text;
        }
        return recent[slot];
    }

    /** Records the sheets of its workbook, and notes which was picked unless that was asked for. */
    Grid among(List<String> names, @Nullable String picked, List<String> notes) {
        sheets = List.copyOf(names);
        if (picked != null && names.size() > 1) {
            notes.add("Read the sheet '" + picked + "', one of " + names.size() + ". The sheet option picks another.");
        }
        return this;
    }

    void hide(int number) {
        if (number > 0 && number <= LAST_ROW) {
            hidden.set(number);
        }
    }

    boolean isHidden(int number) {
        return number > 0 && hidden.get(number);
    }

    List<String> sheets() {
        return sheets;
    }

    TableFormat format() {
        return format;
    }

    boolean commaSeparated() {
        return commaSeparated;
    }

    List<Line> lines() {
        return lines;
    }
}
