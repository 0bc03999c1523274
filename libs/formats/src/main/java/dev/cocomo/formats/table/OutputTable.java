package dev.cocomo.formats.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table to be written. A cell is a {@link Number}, null for an empty one, or anything else, which becomes text. */
public final class OutputTable {
    private final String name;
    private final List<String> header;
    private final List<List<@Nullable Object>> rows = new ArrayList<>();

    /** {@code name} becomes the name of the worksheet. */
    public OutputTable(String name, List<String> header) {
        this.name = name;
        this.header = List.copyOf(header);
    }

    public OutputTable add(@Nullable Object... cells) {
        return addRow(Arrays.asList(cells));
    }

    public OutputTable addRow(List<? extends @Nullable Object> cells) {
        if (cells.size() > header.size()) {
            throw new IllegalArgumentException(
                    cells.size() + " cells for the " + header.size() + " columns of " + name);
        }
        List<@Nullable Object> row = new ArrayList<>(cells);
        while (row.size() < header.size()) {
            row.add(null);
        }
        rows.add(row);
        return this;
    }

    String name() {
        return name;
    }

    List<String> header() {
        return header;
    }

    List<List<@Nullable Object>> rows() {
        return rows;
    }
}
