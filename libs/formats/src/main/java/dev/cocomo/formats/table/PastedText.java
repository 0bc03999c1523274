package dev.cocomo.formats.table;

import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.project.Amount;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Cells as a spreadsheet puts them on the clipboard. Unlike in a file, a blank row counts and headings are optional. */
public final class PastedText {
    private static final Pattern QUOTED = Pattern.compile("(?m)(?<=^|\\t)\"[^\"]*+(?:\"\"[^\"]*+)*+\"(?=\\t|$)");
    private static final Pattern SUFFIXED = Pattern.compile("(?is)(.*?) ?(k|m|bn|)");
    private static final Map<String, Integer> POWERS = Map.of("", 0, "k", 3, "m", 6, "bn", 9);

    private final String text;
    private final TableOptions options;
    private final List<Line> lines;
    private final Conventions conventions;

    public PastedText(String pasted, TableOptions options) {
        // With each row on one line, its number is also its position.
        text = QUOTED.matcher(pasted)
                .replaceAll(cell -> Matcher.quoteReplacement(cell.group().replaceAll("\\R", " ")));
        this.options = new TableOptions("UTF-8", "tab", options.decimalMark(), null, null);
        lines = DelimitedText.read(text, "\t", key -> false).lines();
        int width = lines.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
        conventions = new Conventions(lines, width, false, options, new HashSet<>());
    }

    public String text() {
        return text;
    }

    /** Those that read {@link #text} as a file. */
    public TableOptions options() {
        return options;
    }

    public List<Line> lines() {
        return lines;
    }

    /** Every line as data. */
    public List<Row> rows() {
        return lines.stream().map(line -> new Row(line, null, conventions)).toList();
    }

    public static boolean hasNumbers(Line line) {
        return line.cells().stream().anyMatch(NumberSpelling::isNumber);
    }

    /** How many rows of data or of blanks stand above this one. Titles, headings and totals do not count. */
    public int position(Row row, List<Row> data) {
        Set<Integer> kept = data.stream().map(Row::rowNumber).collect(Collectors.toSet());
        return row.rowNumber()
                - 1
                - (int) lines.stream()
                        .filter(line -> line.number() < row.rowNumber() && !kept.contains(line.number()))
                        .filter(line -> !line.cells().stream().allMatch(Row::marksMissing))
                        .count();
    }

    /** A cell of {@link #rows} as it could be typed: {@code 20,000}, {@code 20k} or {@code 15k / 20k / 30k}. */
    public Amount amount(Row row, Column column) {
        conventions.expectWhole(column);
        List<Double> parts = new ArrayList<>();
        for (String part : row.text(column).split("/", -1)) {
            parts.add(figure(part.strip(), row, column));
        }
        if (parts.size() == 1) {
            return Amount.of(parts.get(0));
        }
        if (parts.size() != 3 || parts.get(0) > parts.get(1) || parts.get(1) > parts.get(2)) {
            throw row.invalid(column, Excerpt.of(row.text(column)) + " is not a range of low / likely / high");
        }
        return new Amount(parts.get(0), parts.get(1), parts.get(2));
    }

    private double figure(String part, Row row, Column column) {
        Matcher suffixed = SUFFIXED.matcher(part);
        String suffix = suffixed.matches() ? suffixed.group(2).toLowerCase(Locale.ROOT) : "";
        String digits = part.substring(0, part.length() - suffix.length()).strip();
        char mark = conventions.decimalMark(column);
        double figure = NumberSpelling.parse(digits, mark).stream()
                .boxed()
                .findFirst()
                .or(() -> NumberSpelling.parse(suffix.isEmpty() ? "" : digits, mark == '.' ? ',' : '.').stream()
                        .boxed()
                        .findFirst())
                .orElseThrow(() -> row.invalid(
                        column,
                        Excerpt.of(row.text(column)) + " is not a number"
                                + (NumberSpelling.isNumber(digits)
                                        ? " with the decimal mark of the other cells"
                                        : "")));
        return BigDecimal.valueOf(figure)
                .movePointRight(POWERS.getOrDefault(suffix, 0))
                .doubleValue();
    }
}
