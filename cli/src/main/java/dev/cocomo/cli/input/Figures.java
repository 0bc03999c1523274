package dev.cocomo.cli.input;

import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Words;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers and dates as people type them in flags. */
public final class Figures {
    private static final Pattern NUMBER = Pattern.compile("([\\d.,_]{1,30}(?:[eE]\\d{1,2})?) ?([kKmM]?)");
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}([,_])\\d{3}(\\1\\d{3})*(\\.\\d+)?");
    private static final Pattern PLAIN = Pattern.compile("(\\d+([.,]\\d+)?|\\.\\d+)([eE]\\d+)?");
    private static final Pattern ONE_GROUP = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

    private Figures() {}

    /** Lines, trials or money, where 20,000 is twenty thousand and 20.000 may be meant to be. */
    public static double large(String flag, String text) {
        return number(flag, text, true);
    }

    /** Months, people or a fraction, where 1.125 is a little over one and 1,125 may be meant to be. */
    public static double small(String flag, String text) {
        return number(flag, text, false);
    }

    public static @Nullable Double largeIfGiven(String flag, @Nullable String text) {
        return text == null ? null : large(flag, text);
    }

    public static @Nullable Double smallIfGiven(String flag, @Nullable String text) {
        return text == null ? null : small(flag, text);
    }

    public static @Nullable LocalDate dateIfGiven(String flag, @Nullable String text) {
        try {
            LocalDate date = text == null ? null : LocalDate.parse(text.strip());
            new Checks().date(flag, date).done();
            return date;
        } catch (DateTimeParseException e) {
            throw new InvalidInputException(flag, Words.quoted(e.getParsedString()) + " is not a date like 2027-01-31");
        }
    }

    private static double number(String flag, String text, boolean large) {
        Matcher parts = NUMBER.matcher(text.strip());
        String digits = parts.matches() ? parts.group(1) : "";
        boolean grouped = GROUPED.matcher(digits).matches();
        if (!grouped && !PLAIN.matcher(digits).matches()) {
            throw new InvalidInputException(
                    flag, Words.quoted(text) + " is not a number of 0 or more, such as 1500, 2.5, 20k or 1M");
        }
        String suffix = parts.group(2).toLowerCase(Locale.ROOT);
        char doubtful = large && suffix.isEmpty() ? '.' : ',';
        if (ONE_GROUP.matcher(digits).matches() && digits.indexOf(doubtful) > 0) {
            throw new InvalidInputException(
                    flag,
                    Words.quoted(text) + " can be read in two ways; write " + digits.replaceAll("\\D", "")
                            + parts.group(2) + " or " + digits.replace(',', '.') + "0" + parts.group(2));
        }
        return new BigDecimal(grouped ? digits.replaceAll("[,_]", "") : digits.replace(',', '.'))
                .movePointRight(suffix.isEmpty() ? 0 : suffix.equals("k") ? 3 : 6)
                .doubleValue();
    }
}
