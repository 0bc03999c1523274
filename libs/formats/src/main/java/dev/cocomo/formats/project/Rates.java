package dev.cocomo.formats.project;

import dev.cocomo.formats.sheet.Heading;
import dev.cocomo.formats.sheet.Sheet;
import dev.cocomo.formats.sheet.Term;
import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.table.Row;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.parameters.Parameters;
import java.util.Collections;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The column of labour rates, and the length of time that they pay for. */
final class Rates {
    /** In the common currencies, a bare rate outside these is more likely for another period than a month. */
    private static final double LEAST_MONTHLY = 300;

    private static final double LOW_MONTHLY = 2_000;
    private static final double HIGH_MONTHLY = 60_000;

    private static final Map<String, String> SIGNS = Map.of(
            "\u20AC", "EUR", "\u00A3", "GBP", "\u20B9", "INR", "\u20A9", "KRW", "\u20BD", "RUB", "R$", "BRL", "euros",
            "EUR");
    private static final Pattern CURRENCY =
            Pattern.compile("R\\$|\\p{Sc}|euros|(?<![A-Z])[A-Z]{3}(?![A-Za-z])|\\b(?:eur|gbp|chf|usd)\\b");
    private static final Set<String> CODES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(Collectors.toSet());

    private final Sheet sheet;
    private final Optional<Column> column;
    private final double toMonthly;

    Rates(Sheet sheet) {
        this.sheet = sheet;
        List<Column> found = sheet.candidates(each -> sheet.heading(each).isRate()).stream()
                .sorted(Comparator.comparing(each -> rank(sheet.heading(each))))
                .toList();
        column = found.stream().findFirst();
        toMonthly = column.map(first -> scale(sheet, first)).orElse(1.0);
        found.stream().skip(1).forEach(other -> {
            sheet.passOver(other);
            sheet.note("The labour rate was taken from "
                    + Excerpt.of(found.get(0).name()) + ", not " + Excerpt.of(other.name()) + ".");
        });
    }

    private static int rank(Heading heading) {
        return (heading.has(Term.RATE) ? 0 : 2) + (heading.period().orElse(Term.MONTH) == Term.MONTH ? 0 : 1);
    }

    private static double scale(Sheet sheet, Column column) {
        Heading heading = sheet.heading(column);
        Term period = heading.period().orElse(Term.MONTH);
        sheet.table().requireClearNumbers(column);
        sheet.take(
                column,
                "rate",
                sheet.differsInUnit(column) || (heading.period().isEmpty() && isTooLow(sheet, column))
                        ? null
                        : "per-" + Words.of(period));
        if (period != Term.MONTH) {
            sheet.note(
                    Excerpt.of(column.name()) + " is a rate per " + Words.of(period) + ". A person-month was taken as "
                            + (period == Term.YEAR ? "a twelfth of a year." : "152 hours, or 19 days of 8."));
        }
        return perMonth(heading);
    }

    private static double perMonth(Heading heading) {
        return perMonth(heading.period().orElse(Term.MONTH)) * (heading.has(Term.THOUSAND) ? 1000 : 1);
    }

    private static double perMonth(Term period) {
        return switch (period) {
            case HOUR -> Parameters.STANDARD_HOURS;
            case DAY -> Parameters.STANDARD_HOURS / 8.0;
            case WEEK -> Parameters.STANDARD_HOURS / 40.0;
            case YEAR -> 1 / 12.0;
            default -> 1;
        };
    }

    private static boolean isTooLow(Sheet sheet, Column column) {
        double rate = sheet.median(column);
        return rate > 0 && rate < LEAST_MONTHLY && !sheet.heading(column).has(Term.THOUSAND);
    }

    /** Asks or warns where a rate names no period and does not look monthly. */
    void check(List<Row> rows) {
        column.filter(found -> sheet.heading(found).period().isEmpty()).ifPresent(found -> {
            if (sheet.differsInUnit(found)) {
                sheet.noteRows(
                        rows.stream()
                                .filter(row -> !row.isMissing(found)
                                        && Heading.of(sheet.unitText(found, row))
                                                .period()
                                                .isEmpty())
                                .toList(),
                        "A rate that names no period was read as the cost of a person-month");
                return;
            }
            double rate = sheet.median(found) * toMonthly;
            String choices = Stream.of(Term.MONTH, Term.HOUR, Term.DAY, Term.YEAR)
                    .map(period -> sheet.choice(found, "rate:per-" + Words.of(period)) + " ("
                            + Words.number(rate * perMonth(period)) + " a person-month)")
                    .collect(Collectors.joining(", "));
            String doubt = Excerpt.of(found.name()) + " names no period, and " + Words.number(rate);
            if (isTooLow(sheet, found)) {
                throw new InvalidInputException(
                        "columns", doubt + " is very little for a month. Set the columns option to one of " + choices);
            }
            if (rate > 0 && (rate < LOW_MONTHLY || rate > HIGH_MONTHLY)) {
                sheet.note(
                        doubt + " was read as the cost of a person-month. The columns option takes " + choices + ".");
            }
        });
    }

    Optional<Column> column() {
        return column;
    }

    OptionalDouble perPersonMonth(Row row) {
        return column.stream()
                .flatMapToDouble(found ->
                        row.number(found).stream().map(rate -> rate * perMonth(sheet.heading(found, row))))
                .findFirst();
    }

    /** The one currency that the rates of these rows name, unless a column of currencies has given it. */
    Optional<String> currency(List<Row> rows, @Nullable String given) {
        Set<String> named = column.stream()
                .flatMap(found -> Stream.concat(
                        sheet.captions(found).stream(),
                        rows.stream().map(row -> row.text(found) + " " + sheet.unitText(found, row))))
                .flatMap(text -> CURRENCY.matcher(text).results())
                .map(found -> SIGNS.getOrDefault(found.group(), found.group().toUpperCase(Locale.ROOT)))
                .filter(code -> code.equals("$") || (CODES.contains(code) && !code.equals("ALL")))
                .collect(Collectors.toCollection(TreeSet::new));
        Optional.ofNullable(given).ifPresent(code -> named.add(code.toUpperCase(Locale.ROOT)));
        // Many currencies are written with a dollar sign, but not these.
        if (Collections.disjoint(named, SIGNS.values())) {
            named.remove("$");
        }
        if (named.size() > 1) {
            sheet.note("The rates name several currencies (" + String.join(", ", named)
                    + ") and were added up unconverted, so the cost may be wrong. Put them in one.");
            return Optional.empty();
        }
        Optional<String> only = named.stream().filter(code -> given == null).findFirst();
        only.ifPresent(code -> sheet.note("The rates are in " + code
                + ". They are not converted if the modules are added to a project in another currency."));
        return only;
    }
}
