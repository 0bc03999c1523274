package dev.cocomo.formats.table;

import dev.cocomo.formats.table.RawTable.Vocabulary;
import dev.cocomo.model.input.InvalidInputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The one or two rows that name a sheet's columns.
 *
 * @param names a heading for each column, with its group where that changes its meaning
 * @param end the position of the first line below the header
 */
record Header(List<Line> rows, Line names, int end) {

    static Header single(List<Line> lines, int position) {
        return new Header(List.of(lines.get(position)), lines.get(position), position + 1);
    }

    static Header find(List<Line> lines, RowChoice choice, Vocabulary vocabulary, Set<String> notes) {
        if (choice.header() != null) {
            return chosen(lines, choice.header(), vocabulary);
        }
        int position = position(lines, vocabulary.known());
        Header header = single(lines, position);
        if (position + 2 < lines.size() && isSubdivided(lines, position)) {
            header = pair(lines, position, vocabulary);
        } else if (position > 0 && holdsGroups(lines.get(position - 1), lines.get(position))) {
            Header pair = pair(lines, position - 1, vocabulary);
            header = pair.names().cells().equals(header.names().cells()) ? header : pair;
        }
        if (header.rows().size() > 1) {
            notes.add("Rows " + header.place() + " were read together as the header. Option: headerRow.");
        } else if (position > 0) {
            notes.add("Row " + header.place() + " was read as the header; the rows above it were skipped.");
        }
        return header;
    }

    /** A row of data that is rated Low, Average and High may have more known words than its header. */
    private static int position(List<Line> lines, Predicate<String> known) {
        int best = HeaderSearch.position(lines, known);
        int above = best;
        while (above > 0 && hasNumbers(lines.get(above))) {
            above--;
        }
        Line line = lines.get(above);
        boolean heads = !hasNumbers(line)
                && HeaderSearch.knownNames(line, known) > 0
                && HeaderSearch.filled(line) >= HeaderSearch.filled(lines.get(best));
        return heads ? above : best;
    }

    private static Header chosen(List<Line> lines, RowChoice.Span span, Vocabulary vocabulary) {
        if (span.first() == 0) {
            int width =
                    lines.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
            return new Header(List.of(), new Line(0, Collections.nCopies(width, ""), null), 0);
        }
        int[] found = IntStream.range(0, lines.size())
                .filter(i ->
                        lines.get(i).number() >= span.first() && lines.get(i).number() <= span.last())
                .toArray();
        if (found.length == 0) {
            throw new InvalidInputException("headerRow", "row " + span.first() + " is empty");
        }
        return found.length == 1 ? single(lines, found[0]) : pair(lines, found[0], vocabulary);
    }

    /** True where a heading spans several columns, and the words below it, above the figures, tell them apart. */
    private static boolean isSubdivided(List<Line> lines, int position) {
        Line upper = lines.get(position);
        Line lower = lines.get(position + 1);
        Line data = lines.get(position + 2);
        return !hasNumbers(lower)
                && IntStream.range(1, lower.cells().size())
                        .anyMatch(i -> (upper.cell(i).isEmpty() || upper.cell(i).equals(upper.cell(i - 1)))
                                && !Row.marksMissing(lower.cell(i))
                                && NumberSpelling.isNumber(data.cell(i)));
    }

    /** A title stands alone in the first cell, and a line of details has figures or a colon. */
    private static boolean holdsGroups(Line upper, Line lower) {
        return upper.number() + 1 == lower.number()
                && !hasNumbers(upper)
                && !upper.cell(0).startsWith("# ")
                && upper.cells().stream().noneMatch(cell -> cell.endsWith(":"))
                && upper.cells().stream().skip(1).anyMatch(cell -> !cell.isEmpty());
    }

    private static Header pair(List<Line> lines, int position, Vocabulary vocabulary) {
        Line upper = lines.get(position);
        Line lower = lines.get(position + 1);
        Map<String, Long> uses =
                lower.cells().stream().collect(Collectors.groupingBy(Column::keyOf, Collectors.counting()));
        List<String> names = new ArrayList<>();
        String group = "";
        for (int i = 0; i < Math.max(upper.cells().size(), lower.cells().size()); i++) {
            String own = lower.cell(i);
            group = upper.cell(i).isEmpty() && !own.isEmpty() ? group : upper.cell(i);
            String key = Column.keyOf(own);
            String both = (group + " " + own).strip();
            boolean needsGroup = own.isEmpty()
                    || (!key.contains(Column.keyOf(group))
                            && (uses.getOrDefault(key, 0L) > 1
                                    || vocabulary.figure().test(both)));
            names.add(needsGroup ? both : own);
        }
        return new Header(List.of(upper, lower), new Line(lower.number(), names, null), position + 2);
    }

    static boolean hasNumbers(Line line) {
        return line.cells().stream().anyMatch(NumberSpelling::isNumber);
    }

    boolean isRepeatedBy(Line line) {
        return rows.stream().anyMatch(row -> row.cells().equals(line.cells()));
    }

    String place() {
        return rows.isEmpty()
                ? "none"
                : rows.stream().map(row -> String.valueOf(row.number())).collect(Collectors.joining("-"));
    }
}
