package dev.cocomo.formats.sheet;

import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.table.Row;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/** Picks one of the columns that describe the same size, and says why the others were not added to it. */
final class SizeCandidates {
    private static final double SAME = 0.005;

    private final Sheet sheet;

    SizeCandidates(Sheet sheet) {
        this.sheet = sheet;
    }

    /** Beside adapted code the new lines are wanted, and without it the lines that already allow for it. */
    Optional<Column> lines(boolean besideAdapted) {
        boolean counted =
                sheet.table().column("blank", "blanks", "comment", "comments").isPresent();
        return best(
                column -> sheet.heading(column).isLines()
                        || (counted && sheet.heading(column).isOnly(Term.CODE)),
                heading -> 1000 * heading.certainty() + 100 * scope(heading, besideAdapted) + exactness(heading));
    }

    private static int scope(Heading heading, boolean besideAdapted) {
        if (heading.has(Term.EQUIVALENT)) {
            return besideAdapted ? -1 : 2;
        }
        return heading.has(Term.NEW) ? 1 : heading.has(Term.TOTAL) && besideAdapted ? -2 : 0;
    }

    /** Logical lines, then source lines, then lines of any kind, then a size of no stated unit. */
    private static int exactness(Heading heading) {
        if (!heading.has(Term.LINES, Term.CODE)) {
            return 0;
        }
        int kind = heading.has(Term.LOGICAL) ? 5 : heading.has(Term.PHYSICAL) ? 2 : 4;
        boolean loose = heading.has(Term.LOC) && !heading.has(Term.THOUSAND);
        return heading.has(Term.CODE, Term.LOGICAL, Term.THOUSAND) ? 2 * kind - (loose ? 1 : 0) : 1;
    }

    Optional<Column> functionPoints() {
        return best(
                column -> sheet.heading(column).isFunctionPoints() && !Leftovers.isFactor(sheet, column),
                heading -> 100 * heading.certainty()
                        + (heading.has(Term.RAW) ? 10 : heading.has(Term.ADJUSTED) ? -10 : 0)
                        - (heading.has(Term.COSMIC, Term.WITHOUT_ACTORS) ? 1 : 0)
                        - (heading.has(Term.USE_CASE) ? 30 : 0));
    }

    Optional<Column> storyPoints() {
        return best(column -> sheet.heading(column).isStoryPoints(), Heading::certainty);
    }

    Optional<Column> adapted() {
        return best(column -> sheet.heading(column).isAdapted(), Heading::certainty);
    }

    private Optional<Column> best(Predicate<Column> fits, ToIntFunction<Heading> rank) {
        List<Column> all = sheet.open().stream().filter(fits).toList();
        List<Column> ranked = all.stream()
                .sorted(Comparator.comparing((Column column) -> !sheet.isChosen(column))
                        .thenComparing(column -> !sheet.holdsNumbers(column))
                        .thenComparing(column -> -rank.applyAsInt(sheet.heading(column))))
                .toList();
        if (ranked.isEmpty()) {
            return Optional.empty();
        }
        Column best = ranked.get(0);
        if (countsLines(best)) {
            sheet.table().expectWholeNumbers(best);
        }
        sheet.table().requireClearNumbers(best);
        for (Column other : ranked.subList(1, ranked.size())) {
            boolean tied = sheet.isChosen(best)
                    ? sheet.isChosen(other)
                    : rank.applyAsInt(sheet.heading(other)) == rank.applyAsInt(sheet.heading(best));
            if (tied && sheet.holdsNumbers(other)) {
                requireOneTable(best, other);
            }
            if (tied && sheet.holdsNumbers(other) && !agree(best, other)) {
                throw new InvalidInputException(
                        "columns",
                        Excerpt.of(best.name()) + " (" + Words.number(total(best)) + " in all) and "
                                + Excerpt.of(other.name()) + " (" + Words.number(total(other))
                                + ") seem to be the same size, but differ. Leave one out: set the columns option to "
                                + sheet.choice(other, ColumnRole.IGNORE) + " or "
                                + sheet.choice(best, ColumnRole.IGNORE));
            }
            passOver(other, best);
        }
        return Optional.of(best);
    }

    /** Single lines are whole. Under LOC there may be thousands. */
    private boolean countsLines(Column column) {
        Heading heading = sheet.heading(column);
        return heading.has(Term.LINES) && !heading.has(Term.THOUSAND, Term.LOC) && !sheet.differsInUnit(column);
    }

    /** A size that is repeated together with other names belongs to a second table. */
    private void requireOneTable(Column best, Column other) {
        boolean beside = best.key().equals(other.key())
                && sheet.open().stream()
                        .anyMatch(column -> !sheet.holdsNumbers(column)
                                && sheet.table().columnsNamed(column.name()).size() > 1);
        if (beside) {
            throw new InvalidInputException(
                    "columns",
                    "two tables seem to stand side by side, each with " + Excerpt.of(best.name()) + " ("
                            + Words.number(total(best)) + " and " + Words.number(total(other))
                            + " in all). Move the second below the first to count both. To read one alone, give the other's columns the role ignore");
        }
    }

    /** Notes that a column was not used because another gives the same size. */
    void passOver(Column unused, Column used) {
        sheet.passOver(unused);
        if (sheet.holdsNumbers(unused)) {
            sheet.note("The size was taken from " + Excerpt.of(used.name()) + ", not " + Excerpt.of(unused.name())
                    + ". The columns option picks another: " + sheet.choice(unused, ColumnRole.SIZE) + ".");
        }
    }

    private boolean agree(Column one, Column other) {
        // Thousands are often rounded to one decimal.
        double rounding = scale(one) == scale(other) ? 0 : 50;
        return sheet.sample(other).stream().allMatch(row -> {
            double amount = amount(row, one);
            return Math.abs(amount - amount(row, other)) <= Math.max(rounding, SAME * amount);
        });
    }

    private double total(Column column) {
        return sheet.table().rows().stream()
                .mapToDouble(row -> amount(row, column))
                .sum();
    }

    private double amount(Row row, Column column) {
        return Sheet.figure(row, column) * scale(column);
    }

    private int scale(Column column) {
        return sheet.heading(column).has(Term.THOUSAND) ? 1000 : 1;
    }
}
