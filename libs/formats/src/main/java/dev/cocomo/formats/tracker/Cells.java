package dev.cocomo.formats.tracker;

import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.table.Row;
import dev.cocomo.formats.table.Table;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Spelling;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The columns of an export that go by any of some names. Jira repeats a column for each further value. */
record Cells(List<Column> columns) {

    static Cells optional(Table table, String... names) {
        return new Cells(Arrays.stream(names)
                .flatMap(name -> table.columnsNamed(name).stream())
                .toList());
    }

    static Cells required(Table table, String... names) {
        Cells cells = optional(table, names);
        if (cells.columns.isEmpty()) {
            List<String> present = table.columns().stream().map(Column::name).toList();
            throw new InvalidInputException(
                    "", "the export has no column " + Excerpt.of(names[0]) + Spelling.didYouMean(names[0], present));
        }
        return cells;
    }

    static Cells figures(Table table, String... names) {
        Cells cells = optional(table, names);
        cells.columns.forEach(table::requireClearNumbers);
        return cells;
    }

    /** The chosen column, which must exist, or else the usual ones. */
    static Cells points(Table table, @Nullable String chosen, String... usual) {
        Cells cells =
                chosen == null ? optional(table, usual) : required(table, chosen, "Custom field (" + chosen + ")");
        cells.columns.forEach(table::requireClearNumbers);
        return cells;
    }

    List<String> all(Row row) {
        return columns.stream().flatMap(column -> row.value(column).stream()).toList();
    }

    String text(Row row) {
        return all(row).stream().findFirst().orElse("");
    }

    /** A spreadsheet may have turned the id 10040 into 10,040 or 10040.0. */
    String id(Row row) {
        return text(row).replaceFirst("^(\\d+)[.,]0$", "$1").replaceAll("(?<=\\d)[,.\\h](?=\\d{3})", "");
    }

    @Nullable
    Double number(Row row) {
        return columns.stream()
                .flatMap(column -> row.number(column).stream().boxed())
                .findFirst()
                .orElse(null);
    }

    double numberOrZero(Row row) {
        return Objects.requireNonNullElse(number(row), 0.0);
    }
}
