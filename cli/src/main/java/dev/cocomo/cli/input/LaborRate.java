package dev.cocomo.cli.input;

import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Words;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A rate as it is typed: an amount, and the time that it pays for. */
public record LaborRate(double amount, @Nullable Period period) {
    public static final String FLAG = "--labor-rate";

    private static final Set<String> LIKE_THE_DOLLAR = Set.of("USD", "EUR", "GBP", "CHF", "CAD", "AUD");
    private static final double LOW_MONTHLY = 1_000;
    private static final double HIGH_MONTHLY = 50_000;

    public enum Period {
        HOUR,
        DAY,
        MONTH,
        YEAR
    }

    /** An amount with no period. */
    public LaborRate(double amount) {
        this(amount, null);
    }

    public static LaborRate parse(String text) {
        String[] parts = text.toLowerCase(Locale.ROOT).split("/| per ", 2);
        double amount = Figures.large(FLAG, parts[0]);
        if (parts.length == 1) {
            return new LaborRate(amount);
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
    public double perPersonMonth(double hours) {
        return switch (period == null ? Period.MONTH : period) {
            case HOUR -> amount * hours;
            case DAY -> amount * hours / 8;
            case MONTH -> amount;
            case YEAR -> amount / 12;
        };
    }

    /** A warning, if it names no period and does not look monthly. */
    public Optional<String> doubt(String currency) {
        boolean high = amount > HIGH_MONTHLY && LIKE_THE_DOLLAR.contains(currency);
        if (period != null || !(amount > 0 && (amount < LOW_MONTHLY || high))) {
            return Optional.empty();
        }
        String typed = Words.number(amount);
        return Optional.of(FLAG + " " + typed + " was read as the cost of a person-month. Write " + typed
                + "/hour, /day, /month or /year to say which it is.");
    }
}
