package dev.cocomo.formats.counter;

import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.table.Row;
import dev.cocomo.formats.table.Table;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads the CSV reports of cloc and scc, and UCC's summary. */
public final class TableCounts {
    /** The {@link Column#keyOf keys} of the columns by which these reports are told. */
    public static final Set<String> COLUMNS =
            Set.of("language", "files", "blank", "comment", "code", "physical", "logical", "number");

    private TableCounts() {}

    /** The report that this table is, or nothing if it is some other table. */
    public static Optional<CounterReport> read(Table table) {
        Optional<Column> language = table.column("language");
        if (language.isEmpty() || table.column("module", "name").isPresent()) {
            return Optional.empty();
        }
        Optional<Column> logical = table.column("logical", "logical SLOC");
        if (logical.isPresent()) {
            return Optional.of(new CounterReport("UCC", true, counts(table, language.get(), logical.get())));
        }
        String counter = table.column("complexity").isPresent() ? "scc" : "cloc";
        return table.column("code").map(code -> new CounterReport(counter, false, counts(table, language.get(), code)));
    }

    private static List<LanguageCount> counts(Table table, Column language, Column code) {
        Map<String, Long> lines = new HashMap<>();
        boolean ended = false;
        for (Row row : table.rows()) {
            String name = row.text(language);
            if (ended) {
                throw new InvalidInputException(
                        "row " + row.rowNumber(), "there is more after the report's total; send one report at a time");
            }
            if (name.equalsIgnoreCase("SUM") || name.equalsIgnoreCase("Total")) {
                ended = true;
                requireTotal(row, code, lines.values().stream().reduce(0L, Long::sum));
            } else if (name.isEmpty()) {
                throw row.invalid(language, "is empty");
            } else if (!row.text(code).equalsIgnoreCase("SLOC")) { // The second row of UCC's header.
                lines.merge(name, count(row, code), Long::sum);
            }
        }
        return lines.entrySet().stream()
                .map(entry -> new LanguageCount(entry.getKey(), entry.getValue(), null))
                .toList();
    }

    /** Rows that were deleted on purpose leave the total too high, which is harmless. Too low means a misreading. */
    private static void requireTotal(Row row, Column code, long sum) {
        if (count(row, code) < sum) {
            throw row.invalid(code, "the total is less than the " + sum + " lines above it");
        }
    }

    private static long count(Row row, Column code) {
        double lines = row.number(code).orElse(-1);
        if (lines < 0 || lines % 1 != 0 || lines >= 1e12) {
            throw row.invalid(code, "must be a count of lines, not " + Excerpt.of(row.text(code)));
        }
        return (long) lines;
    }
}
