package dev.cocomo.formats.counter;

import dev.cocomo.formats.sheet.Totals;
import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Reads a report's rows of cells, however they were written. A report may count the same code twice, by file and then
 * by language; the second is then used.
 */
final class Sections {
    private CountHeader header;
    private Tally tally = new Tally();
    private boolean ended;
    /** The language or file to which the rows of a comparison in plain text belong. */
    private String subject = "";

    Sections(CountHeader header) {
        this.header = header;
    }

    /** True once the total has been read. */
    boolean hasEnded() {
        return ended;
    }

    /** A table in Markdown ends where prose begins, with or without a total. */
    void end() {
        ended = true;
    }

    void begin(CountHeader next, int row) {
        if (next.equals(header) && !ended) {
            return;
        }
        if (header.file() < 0 && next.file() >= 0) {
            ended = true;
        } else if (header.file() >= 0 && next.file() < 0) {
            header = next;
            tally = new Tally();
            ended = false;
        } else {
            throw more(row);
        }
    }

    static InvalidInputException more(int row) {
        return new InvalidInputException(
                "row " + row, "there is more after the report's total; send one report at a time");
    }

    /** Warns of a column that divides the code in another way than by language. */
    void noteParts(List<String> headings) {
        headings.stream()
                .filter(heading -> Column.keyOf(heading).matches("component|subsystem|project"))
                .findFirst()
                .ifPresent(
                        heading -> tally.note("The rows were merged by language, whatever their " + Excerpt.of(heading)
                                + ". To keep them apart, set the columns option to \"" + heading + "=module\"."));
    }

    /** Names what the next rows compare. */
    void introduce(String name) {
        subject = name;
    }

    void add(List<String> unaligned, int row) {
        List<String> cells = header.aligned(unaligned);
        String label = cell(cells, header.label());
        String place = "row " + row;
        if (Tally.PARTS.contains(label) && !subject.isEmpty()) {
            addPart(subject, label, Tally.count(cell(cells, header.code().get(0)), place), place);
            ended = Totals.isNamed(subject) && label.equals("removed");
        } else if (isAside(label, cells)) {
            return;
        } else if (Totals.isNamed(label) || Totals.isNamed(cell(cells, 0))) {
            ended = true;
            addCounts("Total", cells, place);
        } else if (label.isEmpty()) {
            throw new InvalidInputException(place, "names no language");
        } else {
            addCounts(label, cells, place);
        }
    }

    /** Code embedded in another language, which tokei lists below it; the second row of UCC's header. */
    private boolean isAside(String label, List<String> cells) {
        return label.startsWith("|-")
                || label.startsWith("(")
                || cell(cells, header.code().get(0)).equalsIgnoreCase("SLOC");
    }

    private void addCounts(String label, List<String> cells, String place) {
        List<Long> counts = header.code().stream()
                .map(at -> Tally.count(cell(cells, at), place))
                .toList();
        if (counts.size() > 1) {
            IntStream.range(0, counts.size()).forEach(i -> addPart(label, Tally.PARTS.get(i), counts.get(i), place));
        } else if (ended) {
            tally.check(counts.get(0), place);
        } else {
            tally.add(language(label), counts.get(0));
        }
    }

    private void addPart(String label, String part, long count, String place) {
        if (Totals.isNamed(label)) {
            tally.check(part, count, place);
        } else {
            tally.add(language(label), part, count);
        }
    }

    private String language(String label) {
        return header.language() >= 0 ? label : tally.languageOf(label);
    }

    private static String cell(List<String> cells, int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    CounterReport report() {
        if (tally.isEmpty()) {
            throw CounterReport.nothingFound();
        }
        return tally.report(header.counter(), header.counter().equals("UCC"));
    }
}
