package dev.cocomo.formats.table;

import dev.cocomo.model.input.InvalidInputException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads Weka's attribute-relation format, in which most public effort data is kept. */
final class Arff {
    private static final Pattern ATTRIBUTE =
            Pattern.compile("(?i)@attribute\\s++(?:'([^']*+)'|\"([^\"]*+)\"|([^\\s{]++))");

    private Arff() {}

    static boolean matches(String text) {
        return text.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("%"))
                .findFirst()
                .filter(line -> declares(line, "@relation") || declares(line, "@attribute"))
                .isPresent();
    }

    /** The first line of the result holds the attribute names. */
    static Grid read(String text) {
        Grid grid = new Grid(TableFormat.ARFF, true);
        List<String> names = new ArrayList<>();
        boolean inData = false;
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String line = lines.next().strip();
            number++;
            Matcher attribute = ATTRIBUTE.matcher(line);
            if (inData && line.startsWith("{")) {
                throw new InvalidInputException("row " + number, "sparse ARFF rows are not read; write every value");
            } else if (inData) {
                grid.add(number, values(line), null);
            } else if (attribute.lookingAt()) {
                names.add(Stream.of(attribute.group(1), attribute.group(2), attribute.group(3))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow());
            } else if (declares(line, "@data") && !names.isEmpty()) {
                grid.add(number, names, null);
                inData = true;
            }
        }
        if (!inData) {
            throw new InvalidInputException("", "the ARFF file needs @attribute lines and then a @data line");
        }
        return grid;
    }

    private static boolean declares(String line, String keyword) {
        return line.regionMatches(true, 0, keyword, 0, keyword.length());
    }

    private static List<String> values(String line) {
        String separators = line.indexOf(',') >= 0 ? "," : " \t";
        List<String> values = new ArrayList<>();
        StringBuilder value = new StringBuilder();
        char quote = 0;
        for (int i = 0; i < line.length() && (quote != 0 || line.charAt(i) != '%'); i++) {
            char c = line.charAt(i);
            if (quote != 0 && c == '\\' && i + 1 < line.length()) {
                value.append(line.charAt(++i));
            } else if (c == quote) {
                quote = 0;
            } else if (quote == 0 && opensQuote(c, value)) {
                quote = c;
            } else if (quote != 0 || separators.indexOf(c) < 0) {
                value.append(c);
            } else if (c == ',' || !value.isEmpty()) {
                values.add(value.toString());
                value.setLength(0);
            }
        }
        values.add(value.toString());
        return values;
    }

    private static boolean opensQuote(char c, StringBuilder before) {
        return (c == '\'' || c == '"') && before.toString().isBlank();
    }
}
