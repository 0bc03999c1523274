package dev.cocomo.formats.table;

import dev.cocomo.model.input.InvalidInputException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The records of a file before any is taken for a header, for readers of sheets that people lay out by hand. */
public final class RawTable {
    private static final Pattern EMPHASIS = Pattern.compile("(\\*\\*|`)(.+)\\1");
    private static final Pattern ALIGNMENT = Pattern.compile("(?::?-++:?)?");

    private static final Pattern WITH_UNIT =
            Pattern.compile("(\\p{Sc}? ?\\d[\\d.,' ]{0,20}+\\p{Sc}?+) ?([\\p{L}/].{0,30})");

    private final Grid grid;
    private final List<Line> lines;
    private final TableOptions options;
    private final Vocabulary vocabulary;
    private final List<String> notes = new ArrayList<>();

    /**
     * What a reader can recognise in a header.
     *
     * @param known tests a heading's {@link Column#keyOf key}
     * @param figure tests whether a heading, as written, names a quantity
     * @param unit tests whether a cell, as written, names a unit
     * @param suffixed tests whether a heading, as written, is one whose cells may carry their own units
     */
    public record Vocabulary(
            Predicate<String> known, Predicate<String> figure, Predicate<String> unit, Predicate<String> suffixed) {}

    /**
     * A table with what stood around its headings.
     *
     * @param headerRow as the option of that name would give it
     * @param units the cells of a row of units by column, or none
     * @param titles the text of each row above the header
     */
    public record Headed(Table table, String headerRow, List<String> units, List<String> titles) {}

    public RawTable(byte[] bytes, TableOptions options, Vocabulary vocabulary) {
        this.options = options;
        this.vocabulary = vocabulary;
        grid = TableReader.grid(bytes, options, vocabulary.known(), notes);
        boolean maybeMarkdown = grid.format() == TableFormat.CSV && !grid.commaSeparated();
        lines = maybeMarkdown ? withoutMarkup(grid.lines()) : grid.lines();
        if (lines.isEmpty()) {
            throw new InvalidInputException("", "the file is empty");
        }
    }

    private static List<Line> withoutMarkup(List<Line> lines) {
        return lines.stream()
                .filter(line -> !line.cells().stream()
                        .allMatch(cell -> ALIGNMENT.matcher(cell).matches()))
                .map(line -> line.cells().stream().anyMatch(cell -> cell.endsWith("*") || cell.endsWith("`"))
                        ? new Line(
                                line.number(),
                                line.cells().stream().map(RawTable::plain).toList(),
                                null)
                        : line)
                .toList();
    }

    /** A cell of a Markdown table without its emphasis. */
    public static String plain(String cell) {
        Matcher emphasis = EMPHASIS.matcher(cell);
        return emphasis.matches() ? emphasis.group(2) : cell;
    }

    /** The records that are not blank. */
    public List<Line> lines() {
        return lines;
    }

    /** The names of a workbook's sheets; none for any other file. */
    public List<String> sheets() {
        return grid.sheets();
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Reads a header of one or two rows and any row of units, and takes the rows below them as data. */
    public Headed headed(RowChoice rows) {
        Set<String> allNotes = new LinkedHashSet<>(notes);
        Header header = grid.format() == TableFormat.ARFF
                ? Header.single(lines, 0)
                : Header.find(lines, rows, vocabulary, allNotes);
        List<Line> data = TableReader.data(lines.subList(header.end(), lines.size()), header.names()).stream()
                .filter(line -> !rows.skips(line.number()) && !header.isRepeatedBy(line))
                .toList();
        List<String> units = List.of();
        if (data.size() > 1 && isUnits(data.get(0), data.get(1))) {
            allNotes.add("Row " + data.get(0).number() + " was read as a row of units.");
            units = data.get(0).cells();
            data = data.subList(1, data.size());
        }
        List<String> titles = lines.subList(0, header.end() - header.rows().size()).stream()
                .limit(HeaderSearch.DEPTH)
                .map(line -> String.join(" ", line.cells()).strip())
                .toList();
        Table table = TableReader.table(grid, header.names(), withUnitsApart(data, header.names()), options, allNotes);
        return new Headed(table, header.place(), units, titles);
    }

    /** Whether a workbook hides this row, by hand or by a filter. */
    public boolean isHidden(Row row) {
        return grid.isHidden(row.rowNumber());
    }

    private List<Line> withUnitsApart(List<Line> data, Line names) {
        int[] columns = IntStream.range(0, names.cells().size())
                .filter(i -> vocabulary.suffixed().test(names.cell(i)))
                .toArray();
        return data.stream().map(line -> withUnitsApart(line, columns)).toList();
    }

    private Line withUnitsApart(Line line, int[] columns) {
        Line split = line;
        for (int i : columns) {
            Matcher cell = WITH_UNIT.matcher(line.cell(i));
            if (cell.matches()
                    && NumberSpelling.isNumber(cell.group(1).strip())
                    && vocabulary.unit().test(cell.group(2))) {
                split = split.split(i, cell.group(1), cell.group(2));
            }
        }
        return split;
    }

    private boolean isUnits(Line line, Line next) {
        return HeaderSearch.isUnits(line, next)
                || (!Header.hasNumbers(line)
                        && IntStream.range(0, line.cells().size())
                                .anyMatch(i -> NumberSpelling.isNumber(next.cell(i))
                                        && vocabulary.unit().test(line.cell(i))));
    }
}
