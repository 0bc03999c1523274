package dev.cocomo.formats.table;

import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Overrides for what the reader would otherwise work out from the file. Null leaves a choice to the reader.
 *
 * @param encoding a charset name
 * @param separator one character, or {@code comma}, {@code semicolon}, {@code tab} or {@code pipe}
 * @param decimalMark {@code point} or {@code comma}, or the character itself
 * @param dateOrder {@code dmy} or {@code mdy}
 * @param sheet a worksheet's name, or its position counted from 1
 */
public record TableOptions(
        @Nullable String encoding,
        @Nullable String separator,
        @Nullable String decimalMark,
        @Nullable String dateOrder,
        @Nullable String sheet) {

    /** The names of the options, as query parameters spell them. */
    public static final List<String> NAMES = List.of("encoding", "separator", "decimalMark", "dateOrder", "sheet");

    private static final Map<String, String> MARKS =
            Map.of("comma", ",", "semicolon", ";", "tab", "\t", "\\t", "\t", "pipe", "|", "point", ".", "dot", ".");

    /** Works everything out from the file. */
    public static final TableOptions DETECT = new TableOptions(null, null, null, null, null);

    public TableOptions {
        encoding = encoding == null || encoding.isBlank() ? null : encoding;
        sheet = sheet == null || sheet.isBlank() ? null : sheet;
        separator = checked("separator", separator, "[^\"\\r\\n]", "one character, comma, semicolon, tab or pipe");
        decimalMark = checked("decimalMark", decimalMark, "[.,]", "point or comma");
        dateOrder = checked("dateOrder", dateOrder, "dmy|mdy", "dmy or mdy");
    }

    /** Options from a source of named values, such as the parameters of a request. */
    public static TableOptions from(Function<String, @Nullable String> values) {
        return new TableOptions(
                values.apply("encoding"),
                values.apply("separator"),
                values.apply("decimalMark"),
                values.apply("dateOrder"),
                values.apply("sheet"));
    }

    private static @Nullable String checked(String name, @Nullable String given, String allowed, String choices) {
        if (given == null || given.isEmpty()) {
            return null;
        }
        String lower = given.toLowerCase(Locale.ROOT);
        String value = MARKS.getOrDefault(lower, lower);
        if (!value.matches(allowed)) {
            throw new InvalidInputException(name, "must be " + choices + ", not " + Excerpt.of(given));
        }
        return value;
    }
}
