package dev.cocomo.kit.page;

import dev.cocomo.model.input.Problem;
import dev.cocomo.model.input.Words;
import io.quarkus.qute.TemplateExtension;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How pages write figures: {@code {fmt:pm(totals.effortPm)}}. A figure that is absent is a dash. */
@TemplateExtension(namespace = "fmt")
public final class Formats {
    private static final String ABSENT = "–";
    private static final String MINUS = "−";
    private static final String SPACE = "\u00a0";
    private static final String[] THOUSANDS = {"", "k", "M", "bn", "tn"};
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.US);
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM uuuu", Locale.US);
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm 'UTC'", Locale.US).withZone(ZoneOffset.UTC);

    private static final Pattern LONG_FRACTION = Pattern.compile("\\d+\\.\\d{7,}");

    private Formats() {}

    /** {@code 12,345.7} for one decimal. */
    public static String fixed(@Nullable Number value, Integer decimals) {
        if (value == null || !Double.isFinite(value.doubleValue())) {
            return ABSENT;
        }
        BigDecimal rounded = BigDecimal.valueOf(value.doubleValue()).setScale(decimals, RoundingMode.HALF_UP);
        return (rounded.signum() < 0 ? MINUS : "") + String.format(Locale.US, "%,." + decimals + "f", rounded.abs());
    }

    public static String whole(@Nullable Number value) {
        return fixed(value, 0);
    }

    /** Fewer decimals as it grows: {@code 0.25}, {@code 61.9}, {@code 12,346}. */
    public static String number(@Nullable Number value) {
        double size = value == null ? 0 : Math.abs(value.doubleValue());
        if (size > 0 && size < 1) {
            return fixed(value, 2);
        }
        return fixed(value, size < 1000 ? 1 : 0);
    }

    /** Three significant figures for a headline: {@code 1.23M}. */
    public static String compact(@Nullable Number value) {
        if (value == null || !Double.isFinite(value.doubleValue()) || Math.abs(value.doubleValue()) < 10_000) {
            return whole(value);
        }
        BigDecimal rounded = BigDecimal.valueOf(value.doubleValue()).round(new MathContext(3));
        int group = Math.min((rounded.precision() - rounded.scale() - 1) / 3, THOUSANDS.length - 1);
        return rounded.movePointLeft(3 * group)
                        .stripTrailingZeros()
                        .toPlainString()
                        .replace("-", MINUS)
                + THOUSANDS[group];
    }

    /** Every digit, for an input: saving a form must not round what the user left alone. Empty when absent. */
    public static String exact(@Nullable Number value) {
        return value == null
                ? ""
                : new BigDecimal(value.toString()).stripTrailingZeros().toPlainString();
    }

    /** What an input shows of its {@link #exact} value: six significant figures of a long fraction, or two decimals. */
    public static String brief(@Nullable Object exact) {
        return LONG_FRACTION.matcher(exact == null ? "" : exact.toString()).replaceAll(found -> {
            BigDecimal value = new BigDecimal(found.group());
            return exact(
                    value.doubleValue() >= 1e4
                            ? value.setScale(2, RoundingMode.HALF_UP)
                            : value.round(new MathContext(6)));
        });
    }

    /** A warning, a note or a {@link Problem}, with the pages' labels in place of field names. */
    public static String words(@Nullable Object message) {
        return message instanceof Problem problem
                ? Labels.reword(problem)
                : Labels.reword(Objects.toString(message, ""));
    }

    /** {@code +4.2} or {@code −4.2}. */
    public static String signed(@Nullable Number value) {
        return plus(value) + number(value);
    }

    public static String signedWhole(@Nullable Number value) {
        return plus(value) + whole(value);
    }

    /** Six significant figures, for working that a reader may want to repeat. */
    public static String precise(@Nullable Number value) {
        return value == null ? ABSENT : fixed(value, new BigDecimal(Words.number(value.doubleValue())).scale());
    }

    /** The change from one figure to another, as {@link #change} writes it. */
    public static String growth(@Nullable Number before, @Nullable Number after) {
        return before == null || after == null || before.doubleValue() == 0
                ? ABSENT
                : change(after.doubleValue() / before.doubleValue() - 1);
    }

    public static String pm(@Nullable Number value) {
        return unit(number(value), "PM");
    }

    public static String months(@Nullable Number value) {
        return unit(number(value), "months");
    }

    public static String people(@Nullable Number value) {
        return unit(number(value), "people");
    }

    public static String sloc(@Nullable Number value) {
        return unit(whole(value), "SLOC");
    }

    public static String money(@Nullable Number value, String currency) {
        return unit(whole(value), currency);
    }

    /** {@code 1.23M USD}. */
    public static String roughMoney(@Nullable Number value, String currency) {
        return unit(compact(value), currency);
    }

    /** 0.25 as {@code 25%}. */
    public static String percent(@Nullable Number fraction) {
        return fraction == null ? ABSENT : whole(fraction.doubleValue() * 100) + "%";
    }

    /** 0.042 as {@code +4.2%}. */
    public static String change(@Nullable Number fraction) {
        return fraction == null ? ABSENT : plus(fraction) + fixed(fraction.doubleValue() * 100, 1) + "%";
    }

    /** {@code 1 project} or {@code 1,200 projects}. */
    public static String count(Number count, String noun) {
        return whole(count) + " " + noun + (count.longValue() == 1 ? "" : "s");
    }

    public static String date(@Nullable LocalDate date) {
        return date == null ? ABSENT : DAY.format(date);
    }

    public static String month(@Nullable YearMonth month) {
        return month == null ? ABSENT : MONTH.format(month);
    }

    public static String time(@Nullable Instant time) {
        return time == null ? ABSENT : TIME.format(time);
    }

    /** {@code ON_HOLD} as {@code On hold}. */
    public static String label(@Nullable Enum<?> constant) {
        if (constant == null) {
            return ABSENT;
        }
        String words = Words.of(constant).replace('-', ' ');
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** {@code ON_HOLD} as the API spells it: {@code on-hold}. */
    public static String word(@Nullable Enum<?> constant) {
        return constant == null ? "" : Words.of(constant);
    }

    private static String plus(@Nullable Number value) {
        return value != null && value.doubleValue() > 0 ? "+" : "";
    }

    private static String unit(String figure, String unit) {
        return figure.equals(ABSENT) ? ABSENT : figure + SPACE + unit;
    }
}
