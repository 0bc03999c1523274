package dev.cocomo.model.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** How constants and numbers are spelled for people. */
public final class Words {
    private static final int LONGEST_QUOTE = 60;

    private Words() {}

    /** {@code ON_HOLD} as {@code on-hold}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The constant that the text names, in any letter case and with spaces, hyphens or underscores. */
    public static <E extends Enum<E>> E constant(Class<E> type, String text) {
        String name = text.strip().toUpperCase(Locale.ROOT).replace('-', '_').replace(' ', '_');
        E[] constants = type.getEnumConstants();
        for (E constant : constants) {
            if (constant.name().equalsIgnoreCase(name)) {
                return constant;
            }
        }
        boolean acronyms = type.isAnnotationPresent(WrittenAsText.class);
        List<String> known = Arrays.stream(constants)
                .map(constant -> acronyms ? constant.name() : of(constant))
                .toList();
        throw new InvalidInputException(
                "", quoted(text) + " is not one of " + String.join(", ", known) + Spelling.didYouMean(text, known));
    }

    /** A user's text, cut short so that it cannot swamp a message. */
    public static String quoted(String text) {
        return '"' + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + '"';
    }

    /** A number to six significant figures, without an exponent unless it is extreme. */
    public static String number(double value) {
        double magnitude = Math.abs(value);
        if (!Double.isFinite(value) || magnitude > 1e18 || (magnitude > 0 && magnitude < 1e-9)) {
            return Double.toString(value);
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        return (magnitude >= 1e5 ? BigDecimal.valueOf(Math.round(value)) : exact.round(new MathContext(6)))
                .stripTrailingZeros()
                .toPlainString();
    }
}
