package dev.cocomo.formats.table;

import dev.cocomo.formats.text.DecodedText;
import dev.cocomo.formats.text.TextDecoder;
import dev.cocomo.model.input.InvalidInputException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a table from CSV, TSV, XLSX, ODS or ARFF bytes, as people really keep them. */
public final class TableReader {
    private TableReader() {}

    public static Table read(byte[] bytes, TableOptions options) {
        return read(bytes, options, key -> false);
    }

    /**
     * Reads a table whose column names the caller can recognise, which makes finding the header and the sheet surer.
     *
     * @param knownColumn tests a heading's {@link Column#keyOf key}
     */
    public static Table read(byte[] bytes, TableOptions options, Predicate<String> knownColumn) {
        List<String> notes = new ArrayList<>();
        Grid grid = grid(bytes, options, knownColumn, notes);
        if (grid.lines().isEmpty()) {
            throw new InvalidInputException("", "the file is empty");
        }
        int header = grid.format() == TableFormat.ARFF ? 0 : HeaderSearch.position(grid.lines(), knownColumn);
        return table(grid, header, options, new LinkedHashSet<>(notes));
    }

    static Grid grid(byte[] bytes, TableOptions options, Predicate<String> knownColumn, List<String> notes) {
        if (isWorkbook(bytes)) {
            Predicate<Grid> wanted = sheet -> hasKnownHeader(sheet, knownColumn);
            return Ods.matches(bytes)
                    ? Ods.read(bytes, options.sheet(), wanted, notes)
                    : Xlsx.read(bytes, options.sheet(), wanted, notes);
        }
        DecodedText decoded = TextDecoder.decode(bytes, options.encoding());
        notes.addAll(decoded.notes());
        String text = decoded.text();
        return Arff.matches(text) ? Arff.read(text) : DelimitedText.read(text, options.separator(), knownColumn);
    }

    /** True for the bytes of a workbook, which must not be decoded as text. */
    public static boolean isWorkbook(byte[] bytes) {
        return Xlsx.matches(bytes);
    }

    private static boolean hasKnownHeader(Grid grid, Predicate<String> knownColumn) {
        return grid.lines().stream()
                .limit(HeaderSearch.DEPTH)
                .anyMatch(line -> HeaderSearch.knownNames(line, knownColumn) >= 2);
    }

    private static Table table(Grid grid, int position, TableOptions options, Set<String> notes) {
        Line header = grid.lines().get(position);
        if (position > 0) {
            notes.add("Row " + header.number() + " was read as the header; the rows above it were skipped.");
        }
        List<Line> data = data(grid.lines().subList(position + 1, grid.lines().size()), header);
        if (data.size() > 1 && HeaderSearch.isUnits(data.get(0), data.get(1))) {
            notes.add("Row " + data.get(0).number() + " looks like a row of units and was skipped.");
            data = data.subList(1, data.size());
        }
        return table(grid, header, data, options, notes);
    }

    /** The lines without repeated headers, comments and rows that say nothing. */
    static List<Line> data(List<Line> below, Line header) {
        return below.stream()
                .filter(line -> !line.cells().equals(header.cells()) && !isComment(line, header))
                .filter(line -> !Row.marksMissing(line.cell(0))
                        || !line.cells().stream().allMatch(Row::marksMissing))
                .toList();
    }

    static Table table(Grid grid, Line header, List<Line> data, TableOptions options, Set<String> notes) {
        if (data.size() > TableLimits.ROWS) {
            throw TableLimits.exceeded(TableLimits.ROWS, "rows");
        }
        var conventions = new Conventions(data, header.cells().size(), grid.commaSeparated(), options, notes);
        List<Row> rows = data.stream()
                .map(line -> new Row(line, flaw(line, header, grid.format()), conventions))
                .toList();
        return new Table(grid.format(), columns(header, data), rows, conventions, notes);
    }

    /** A name may start with {@code #} too, but its row also has figures. */
    private static boolean isComment(Line line, Line header) {
        return line.cell(0).startsWith("# ")
                && (line.cells().size() != header.cells().size() || line.cell(1).isEmpty())
                && (line.cells().size() * 2 <= header.cells().size()
                        || line.cells().stream().noneMatch(NumberSpelling::isNumber));
    }

    private static List<Column> columns(Line header, List<Line> data) {
        return IntStream.range(0, header.cells().size())
                .filter(i -> !header.cell(i).isEmpty()
                        || data.stream().anyMatch(line -> !line.cell(i).isEmpty()))
                .mapToObj(i -> new Column(i, header.cell(i).isEmpty() ? "column " + (i + 1) : header.cell(i)))
                .toList();
    }

    private static @Nullable String flaw(Line line, Line header, TableFormat format) {
        int width = header.cells().size();
        int cells = line.cells().size();
        boolean tooMany = format != TableFormat.XLSX
                && format != TableFormat.ODS
                && cells > width
                && line.cells().subList(width, cells).stream().anyMatch(cell -> !cell.isEmpty());
        if (tooMany) {
            return "has " + cells + " cells but the header has " + width + "; quote any value that holds the separator";
        }
        return format == TableFormat.ARFF && cells < width
                ? "has " + cells + " values but " + width + " attributes are declared"
                : null;
    }
}
