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
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The column of labour rates, and the length of time that they pay for. */
final class Rates {
    /** In the common currencies, a bare rate outside these is more likely for another period than a month. */
    private static final double LEAST_MONTHLY = 300;

    private static final double LOW_MONTHLY = 2_000;
    private static final double HIGH_MONTHLY = 60_000;

    private final Optional<Column> column;
    private final double toMonthly;

    Rates(Sheet sheet) {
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
                heading.period().isEmpty() && isTooLow(sheet, column) ? null : "per-" + Words.of(period));
        if (period != Term.MONTH) {
            sheet.note(
                    Excerpt.of(column.name()) + " is a rate per " + Words.of(period) + ". A person-month was taken as "
                            + (period == Term.YEAR ? "a twelfth of a year." : "152 hours, or 19 days of 8."));
        }
        return perMonth(period) * (heading.has(Term.THOUSAND) ? 1000 : 1);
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
    void check(Sheet sheet) {
        column.filter(found -> sheet.heading(found).period().isEmpty()).ifPresent(found -> {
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
                .flatMapToDouble(found -> row.number(found).stream())
                .map(rate -> rate * toMonthly)
                .findFirst();
    }
}
