package dev.cocomo.cli.input;

import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Words;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A rate as it is typed: an amount, and the time that it pays for. */
record LaborRate(double amount, @Nullable Period period) {
    static final String FLAG = "--labor-rate";

    private static final Set<String> LIKE_THE_DOLLAR = Set.of("USD", "EUR", "GBP", "CHF", "CAD", "AUD");
    private static final double LOW_MONTHLY = 1_000;
    private static final double HIGH_MONTHLY = 50_000;

    enum Period {
        HOUR,
        DAY,
        MONTH,
        YEAR
    }

    static LaborRate parse(String text) {
        String[] parts = text.toLowerCase(Locale.ROOT).split("/| per ", 2);
        double amount = Figures.large(FLAG, parts[0]);
        if (parts.length == 1) {
            return new LaborRate(amount, null);
        }
        return new LaborRate(
                amount,
                switch (parts[1].strip()) {
                    case "h", "hr", "hour" -> Period.HOUR;
                    case "d", "day" -> Period.DAY;
                    case "m", "mo", "pm", "month" -> Period.MONTH;
                    case "y", "yr", "year" -> Period.YEAR;
                    default ->
                        throw new InvalidInputException(
                                FLAG, Words.quoted(parts[1]) + " is not one of hour, day, month, year");
                });
    }

    /** A day has 8 hours, and a year 12 person-months however long those are. */
    double perPersonMonth(double hours) {
        return switch (period == null ? Period.MONTH : period) {
            case HOUR -> amount * hours;
            case DAY -> amount * hours / 8;
            case MONTH -> amount;
            case YEAR -> amount / 12;
        };
    }

    /** Whether it names no period and does not look monthly. */
    boolean isDoubtful(String currency) {
        boolean high = amount > HIGH_MONTHLY && LIKE_THE_DOLLAR.contains(currency);
        return period == null && amount > 0 && (amount < LOW_MONTHLY || high);
    }
}
