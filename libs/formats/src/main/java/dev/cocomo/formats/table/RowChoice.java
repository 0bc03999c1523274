package dev.cocomo.formats.table;

import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.InvalidInputException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a sheet that its owner has singled out, numbered as a spreadsheet shows them.
 *
 * @param header one row or two; row 0 if the sheet has no header, and null to have it found
 */
public record RowChoice(@Nullable Span header, List<Span> skipped) {
    public static final RowChoice DETECT = new RowChoice(null, List.of());

    private static final int MOST_SPANS = 200;
    private static final Pattern SPAN = Pattern.compile("(\\d{1,7})(?: ?(-) ?(\\d{1,7})?)?");

    /** From one row to another, both included. */
    public record Span(int first, int last) {}

    /** From options such as {@code 1-2} or {@code none}, and {@code 7,20-}. */
    public static RowChoice of(@Nullable String headerRow, @Nullable String skipRows) {
        Span header = headerRow == null || headerRow.isBlank()
                ? null
                : span("headerRow", headerRow.strip().equalsIgnoreCase("none") ? "0" : headerRow, "3, 3-4 or none");
        if (header != null && header.last() - header.first() > 1) {
            throw new InvalidInputException("headerRow", "may span two rows at most");
        }
        List<Span> skipped = Stream.of(Objects.requireNonNullElse(skipRows, "").split(","))
                .filter(part -> !part.isBlank())
                .map(part -> span("skipRows", part, "7, 7-9 or 20- for all from there on"))
                .toList();
        new Checks().count("skipRows", skipped.size(), MOST_SPANS).done();
        return new RowChoice(header, skipped);
    }

    private static Span span(String option, String text, String examples) {
        Matcher span = SPAN.matcher(text.strip());
        if (span.matches()) {
            int first = Integer.parseInt(span.group(1));
            int open = span.group(2) == null ? first : Integer.MAX_VALUE;
            int last = span.group(3) == null ? open : Integer.parseInt(span.group(3));
            if (last >= first) {
                return new Span(first, last);
            }
        }
        throw new InvalidInputException(option, "must give rows such as " + examples + ", not " + Excerpt.of(text));
    }

    boolean skips(int row) {
        return skipped.stream().anyMatch(span -> row >= span.first() && row <= span.last());
    }
}
