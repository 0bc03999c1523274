package dev.cocomo.formats.table;

import java.text.Normalizer;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers as people write them, with either decimal mark and any thousands separator. */
final class NumberSpelling {
    private static final int LONGEST = 64;
    private static final Pattern WITH_POINT = spelling("\\.", ",");
    private static final Pattern WITH_COMMA = spelling(",", "\\.");
    private static final Pattern CURRENCY = Pattern.compile("^\\p{Sc} ?| ?\\p{Sc}$");

    private NumberSpelling() {}

    private static Pattern spelling(String mark, String group) {
        String grouped = "[1-9]\\d{0,2}(?:[" + group + " ']\\d{2,3})*[" + group + " ']\\d{3}";
        return Pattern.compile(
                "[-+]?(?:(?:\\d+|" + grouped + ")(?:" + mark + "\\d*)?|" + mark + "\\d+)(?:[eE][-+]?\\d+)?");
    }

    static boolean isNumber(String cell) {
        return parse(cell, '.').isPresent() || parse(cell, ',').isPresent();
    }

    /** The cell's value if it is a finite number when {@code mark} is the decimal mark. */
    static OptionalDouble parse(String cell, char mark) {
        if (cell.isEmpty() || cell.length() > LONGEST || Character.isLetter(cell.charAt(0))) {
            return OptionalDouble.empty();
        }
        if (isPlain(cell, mark)) {
            return OptionalDouble.of(Double.parseDouble(cell.replace(mark, '.')));
        }
        String text = Normalizer.normalize(cell, Normalizer.Form.NFKC)
                .replace('\u2212', '-')
                .replace('\u2019', '\'');
        text = CURRENCY.matcher(text).replaceFirst("");
        if (!(mark == '.' ? WITH_POINT : WITH_COMMA).matcher(text).matches()) {
            return OptionalDouble.empty();
        }
        String digits =
                text.replace(mark == '.' ? "," : ".", "").replace(" ", "").replace("'", "");
        double value = Double.parseDouble(digits.replace(mark, '.'));
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    static String withoutPercentSign(String cell) {
        return cell.endsWith("%")
                ? cell.substring(0, cell.length() - 1)
                        .replace('\u00A0', ' ')
                        .replace('\u202F', ' ')
                        .strip()
                : cell;
    }

    /** Digits with at most one decimal mark: nearly every cell, and far cheaper to tell without a pattern. */
    private static boolean isPlain(String cell, char mark) {
        int marks = 0;
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c == mark) {
                marks++;
            } else if (c < '0' || c > '9') {
                return false;
            }
        }
        return marks <= 1 && marks < cell.length();
    }
}
