package dev.cocomo.formats.report;

import dev.cocomo.model.input.Words;
import dev.cocomo.model.parameters.LanguageTable;
import dev.cocomo.model.project.Amount;
import dev.cocomo.model.project.Stage;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How reports spell figures and names. */
final class Wording {
    static final String EFFORT = "person-months";
    static final String SCHEDULE = "calendar months";
    static final String NONE = "-";

    private Wording() {}

    static String whole(double value) {
        return TextTable.figure(value, 0);
    }

    static String tenths(double value) {
        return TextTable.figure(value, 1);
    }

    static String hundredths(double value) {
        return TextTable.figure(value, 2);
    }

    /** A cost of 0 only means that there is no labour rate. */
    static String money(double cost) {
        return cost == 0 ? NONE : whole(cost);
    }

    /** Three significant figures, such as 1.25M. */
    static String rough(double value) {
        double rounded = BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue();
        double size = Math.abs(rounded);
        if (size >= 1e9) {
            return exact(rounded / 1e9) + "bn";
        }
        if (size >= 1e6) {
            return exact(rounded / 1e6) + "M";
        }
        return size >= 1e4 ? exact(rounded / 1e3) + "k" : exact(rounded);
    }

    static String signed(double value, int decimals) {
        String size = TextTable.figure(Math.abs(value), decimals);
        return size.matches("[0.]*") ? size : (value < 0 ? "-" : "+") + size;
    }

    static String percent(double fraction) {
        return Math.round(fraction * 100) + "%";
    }

    /** As it was entered. */
    static String exact(double value) {
        BigDecimal digits = BigDecimal.valueOf(value).round(new MathContext(12)).stripTrailingZeros();
        return String.format(Locale.ROOT, "%,." + Math.max(0, digits.scale()) + "f", digits);
    }

    static String exact(Amount amount) {
        return amount.isPlain()
                ? exact(amount.likely())
                : exact(amount.low()) + " / " + exact(amount.likely()) + " / " + exact(amount.high());
    }

    static String date(@Nullable LocalDate day) {
        return day == null ? NONE : day.toString();
    }

    static String count(long count, String thing) {
        return whole((double) count) + " " + thing + (count == 1 ? "" : "s");
    }

    /** {@code ON_HOLD} as "On hold". */
    static String label(Enum<?> constant) {
        String words = Words.of(constant).replace('-', ' ');
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    static String of(LanguageTable table) {
        return switch (table) {
            case JONES -> "Capers Jones's table";
            case DAVID -> "the David Consulting Group's table";
            case QSM -> "QSM's table";
        };
    }

    static String of(Stage stage) {
        return switch (stage) {
            case POST_ARCHITECTURE -> "Post-Architecture";
            case EARLY_DESIGN -> "Early Design";
            case APPLICATION_COMPOSITION -> "Application Composition";
        };
    }
}
