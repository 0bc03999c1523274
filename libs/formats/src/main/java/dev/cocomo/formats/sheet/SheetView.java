package dev.cocomo.formats.sheet;

import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.table.Line;
import dev.cocomo.formats.table.RawTable;
import dev.cocomo.formats.table.Row;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The first rows of a sheet with what each column was taken for, to show before anything is imported.
 *
 * @param headerRow as the option of that name would give it
 * @param sheets the names of a workbook's sheets
 * @param roles those that a column can be given
 */
public record SheetView(
        String headerRow,
        List<String> sheets,
        List<ColumnView> columns,
        List<RowView> rows,
        int rowCount,
        List<ColumnRole> roles) {
    private static final int ROWS_ABOVE = 12;
    private static final int DATA_ROWS = 10;
    private static final int COLUMNS = 100;
    private static final int LONGEST_CELL = 80;

    /**
     * @param position counted from 1
     * @param role empty if reading stopped before it was known, as is {@code unit}
     * @param units those that the role can be in
     */
    public record ColumnView(int position, String name, String role, String unit, List<String> units) {}

    /** @param data false for the header, what stands above it, and rows that were left out, such as totals */
    public record RowView(int number, boolean data, List<String> cells) {}

    static SheetView of(Sheet sheet, RawTable raw, String headerRow, List<ColumnRole> roles, String unused) {
        List<Column> shown = sheet.table().columns().stream().limit(COLUMNS).toList();
        List<Row> data = sheet.table().rows();
        int firstData = data.isEmpty() ? Integer.MAX_VALUE : data.get(0).rowNumber();
        List<Line> above = raw.lines().stream()
                .takeWhile(line -> line.number() < firstData)
                .toList();
        List<RowView> rows = Stream.concat(
                        above.stream()
                                .skip(Math.max(0, above.size() - ROWS_ABOVE))
                                .map(line -> row(line.number(), false, shown, column -> line.cell(column.index()))),
                        data.stream()
                                .limit(DATA_ROWS)
                                .map(row -> row(row.rowNumber(), sheet.isData(row), shown, row::written)))
                .toList();
        List<ColumnView> columns = shown.stream()
                .map(column -> column(sheet, column, roles, unused))
                .toList();
        return new SheetView(headerRow, raw.sheets(), columns, rows, data.size(), roles);
    }

    private static RowView row(int number, boolean data, List<Column> columns, Function<Column, String> cell) {
        return new RowView(
                number,
                data,
                columns.stream().map(cell).map(SheetView::shortened).toList());
    }

    private static String shortened(String text) {
        return text.length() > LONGEST_CELL ? text.substring(0, LONGEST_CELL) + "..." : text;
    }

    private static ColumnView column(Sheet sheet, Column column, List<ColumnRole> roles, String unused) {
        Sheet.Use use = sheet.use(column).or(() -> sheet.chosen(column)).orElse(new Sheet.Use(unused, null));
        // An archive's account has "ignored", "finish date" and "name and tag" for these roles.
        String name = use.role().replaceFirst("(?<=ignore)d$| and tag$", "").replace(' ', '-');
        List<String> units = roles.stream()
                .filter(role -> role.name().equals(name))
                .flatMap(role -> role.units().stream())
                .toList();
        String unit = Objects.requireNonNullElse(use.unit(), "");
        return new ColumnView(
                column.index() + 1, shortened(column.name()), name, units.contains(unit) ? unit : "", units);
    }
}
