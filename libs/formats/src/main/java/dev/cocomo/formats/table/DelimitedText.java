package dev.cocomo.formats.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.cocomo.model.input.InvalidInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits CSV and its relatives into records. */
final class DelimitedText {
    private static final Pattern DECLARATION = Pattern.compile("\"?(?i:sep)=(.)\"?[,;\\t ]*+(?=[\\r\\n])");
    /** The comma is last because it also turns up inside numbers and titles. */
    private static final String CANDIDATES = "\t;|,";

    private static final int SAMPLE_CHARACTERS = 200_000;

    private DelimitedText() {}

    static Grid read(String file, @Nullable String chosenSeparator, Predicate<String> knownColumn) {
        Matcher declaration = DECLARATION.matcher(file);
        boolean declared = declaration.lookingAt();
        String text = declared ? file.substring(declaration.end()) : file;
        String given = chosenSeparator == null && declared ? declaration.group(1) : chosenSeparator;
        try {
            char separator = given == null ? likeliestSeparator(text, knownColumn) : given.charAt(0);
            Grid grid = new Grid(separator == '\t' ? TableFormat.TSV : TableFormat.CSV, separator == ',');
            CsvRecord last = null;
            for (CsvRecord record : records(text, separator, hasSpaceBeforeQuote(text, separator))) {
                List<String> cells = new ArrayList<>(record.getFields());
                cells.replaceAll(FormulaGuard::remove);
                grid.add((int) record.getStartingLineNumber(), cells, null);
                last = record;
            }
            if (last != null) {
                requireClosedQuotes(text, last);
            }
            return grid;
        } catch (CsvParseException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            if (cause instanceof InvalidInputException invalid) {
                throw invalid;
            }
            if (String.valueOf(cause.getMessage()).contains("fields")) {
                throw TableLimits.exceeded(TableLimits.COLUMNS, "columns");
            }
            throw new InvalidInputException("", "the table cannot be split into cells: " + cause.getMessage());
        }
    }

    /** An open quote swallows the rest of the file as one cell, which would lose rows unnoticed. */
    private static void requireClosedQuotes(String text, CsvRecord last) {
        String cell = last.getField(last.getFieldCount() - 1);
        boolean spansLines = cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0;
        if (spansLines && !text.stripTrailing().endsWith("\"")) {
            throw new InvalidInputException("row " + last.getStartingLineNumber(), "a quotation mark is never closed");
        }
    }

    /** The separator that brings out the most known headings, or else splits the first records most evenly. */
    private static char likeliestSeparator(String text, Predicate<String> knownColumn) {
        String sample = text.substring(0, Math.min(text.length(), SAMPLE_CHARACTERS));
        char best = ',';
        long bestScore = 0;
        for (int i = 0; i < CANDIDATES.length(); i++) {
            List<Line> split = records(sample, CANDIDATES.charAt(i), false).stream()
                    .limit(HeaderSearch.DEPTH)
                    .filter(record ->
                            record.getFieldCount() > 1 && !record.getField(0).startsWith("# "))
                    .map(record -> new Line(0, record.getFields(), null))
                    .toList();
            Map<Integer, Integer> linesByWidth = new HashMap<>();
            split.forEach(line -> linesByWidth.merge(line.cells().size(), 1, Integer::sum));
            int evenness = split.size() + linesByWidth.values().stream().reduce(0, Math::max);
            long known = split.stream()
                    .mapToLong(line -> HeaderSearch.knownNames(line, knownColumn))
                    .max()
                    .orElse(0);
            long score = (known < 2 ? 0 : known * 2 * HeaderSearch.DEPTH) + evenness;
            if (score > bestScore) {
                best = CANDIDATES.charAt(i);
                bestScore = score;
            }
        }
        return best;
    }

    private static CsvReader<CsvRecord> records(String text, char separator, boolean padded) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .commentCharacter('\0')
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(!padded)
                .trimWhitespacesAroundQuotes(padded)
                .ofCsvRecord(text);
    }

    /** The parser that forgives this is several times slower, so it is used only where needed. */
    private static boolean hasSpaceBeforeQuote(String text, char separator) {
        return text.contains(separator + " \"") && !text.contains(separator + "\"");
    }
}
