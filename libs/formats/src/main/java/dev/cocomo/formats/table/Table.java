package dev.cocomo.formats.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Named columns and rows of data, whatever file they came from. For use by one thread. */
public final class Table {
    private final TableFormat format;
    private final List<Column> columns;
    private final List<Row> rows;
    private final Conventions conventions;
    private final Set<String> notes;

    Table(TableFormat format, List<Column> columns, List<Row> rows, Conventions conventions, Set<String> notes) {
        this.format = format;
        this.columns = columns;
        this.rows = rows;
        this.conventions = conventions;
        this.notes = notes;
    }

    public TableFormat format() {
        return format;
    }

    public List<Column> columns() {
        return columns;
    }

    public List<Row> rows() {
        return rows;
    }

    /** What was assumed. Ask after reading the cells, because number and date spellings are decided on first use. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** The first column with the first of these names that the table has, ignoring case, spaces and punctuation. */
    public Optional<Column> column(String... names) {
        return Arrays.stream(names).flatMap(name -> columnsNamed(name).stream()).findFirst();
    }

    /** Every column with this name. Jira, for one, repeats a column for each label. */
    public List<Column> columnsNamed(String name) {
        String key = Column.keyOf(name);
        return columns.stream().filter(column -> column.key().equals(key)).toList();
    }

    /** Throws now if the column's decimal mark is ambiguous, so that the file is refused and not each of its rows. */
    public void requireClearNumbers(Column column) {
        conventions.decimalMark(column);
    }

    /** Says that the column counts things, so that {@code 4,000} is four thousand unless the file shows otherwise. */
    public void expectWholeNumbers(Column column) {
        conventions.expectWhole(column);
    }

    /** Throws now if the column's order of day and month is ambiguous. */
    public void requireClearDates(Column column) {
        conventions.dates(column);
    }
}
