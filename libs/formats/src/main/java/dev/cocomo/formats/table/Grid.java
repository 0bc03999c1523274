package dev.cocomo.formats.table;

import java.util.ArrayList;
import java.util.List;

/** The non-blank records of a file, collected within the limits. */
final class Grid {
    private final TableFormat format;
    private final boolean commaSeparated;
    private final List<Line> lines = new ArrayList<>();
    private long cells;

    Grid(TableFormat format, boolean commaSeparated) {
        this.format = format;
        this.commaSeparated = commaSeparated;
    }

    void add(Line line) {
        cells += line.cells().size();
        if (line.cells().size() > TableLimits.COLUMNS) {
            throw TableLimits.exceeded(TableLimits.COLUMNS, "columns");
        }
        if (cells > TableLimits.CELLS) {
            throw TableLimits.exceeded(TableLimits.CELLS, "cells");
        }
        if (lines.size() > TableLimits.ROWS + HeaderSearch.DEPTH) {
            throw TableLimits.exceeded(TableLimits.ROWS, "rows");
        }
        if (!line.isBlank()) {
            lines.add(line);
        }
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
