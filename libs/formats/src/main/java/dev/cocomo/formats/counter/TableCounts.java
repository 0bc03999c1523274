package dev.cocomo.formats.counter;

import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.table.Line;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads the reports of cloc, scc and UCC that are in CSV, or were saved as a workbook. */
public final class TableCounts {
    /** The {@link Column#keyOf keys} of the columns by which these reports are told. */
    public static final Set<String> COLUMNS =
            Set.of("language", "files", "blank", "comment", "code", "physical", "logical", "number");

    private static final int HEADER_DEPTH = 50;

    private TableCounts() {}

    /** The report that these records are, or nothing if they are some other table. */
    public static Optional<CounterReport> read(List<Line> lines) {
        for (int i = 0; i < Math.min(lines.size(), HEADER_DEPTH); i++) {
            if (UccFiles.isHeader(lines.get(i))) {
                return Optional.of(UccFiles.read(lines));
            }
            Optional<CountHeader> header = CountHeader.of(lines.get(i).cells());
            if (header.isPresent()) {
                return Optional.of(read(header.get(), lines.get(i), lines.subList(i + 1, lines.size())));
            }
        }
        return Optional.empty();
    }

    private static CounterReport read(CountHeader first, Line headings, List<Line> lines) {
        Sections sections = new Sections(first);
        sections.noteParts(headings.cells());
        for (Line line : lines) {
            Optional<CountHeader> header = CountHeader.of(line.cells());
            boolean remark = line.cell(0).startsWith("# ")
                    || line.cells().stream()
                                    .filter(cell -> cell.length() > 1 || cell.matches("\\w"))
                                    .count()
                            < 2;
            if (header.isPresent()) {
                sections.begin(header.get(), line.number());
            } else if (!remark && sections.hasEnded()) {
                throw Sections.more(line.number());
            } else if (!remark) {
                sections.add(line.cells(), line.number());
            }
        }
        return sections.report();
    }
}
