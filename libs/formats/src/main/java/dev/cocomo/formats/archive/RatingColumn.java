package dev.cocomo.formats.archive;

import dev.cocomo.formats.sheet.Sheet;
import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.table.Row;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.parameters.Parameters;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.Level;
import dev.cocomo.model.rating.Rated;
import dev.cocomo.model.rating.Rating;
import dev.cocomo.model.rating.RatingRange;
import dev.cocomo.model.rating.RatingTable;
import dev.cocomo.model.rating.ScaleFactor;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads one column of ratings, written as words, abbreviations, levels from 1 to 6, or the table's values. */
final class RatingColumn {

    private static final Parameters PUBLISHED = Models.cocomo2000().parameters();
    /** Published values have two decimals, so a value nearer than this is the published one. */
    private static final double SAME = 0.005;
    /** How far past the end of its table a value may lie and still be read as that end. */
    private static final double OVERSHOOT = 0.03;

    private final Sheet sheet;
    private final Column column;
    private final String driver;
    private final Rated target;
    private final boolean from81;
    private final RatingNumbers numbers;
    private final Map<Level, Double> values;
    /** A column has few distinct cells, so each is worked out once and its rating shared. */
    private final Map<String, RatingRange> known = new HashMap<>();

    RatingColumn(Sheet sheet, Column column, String driver, boolean from81, RatingNumbers numbers) {
        this.sheet = sheet;
        this.column = column;
        this.driver = driver;
        this.from81 = from81;
        this.numbers = numbers;
        String name = Cocomo81.successor(driver);
        target = Stream.of(ScaleFactor.values())
                .<Rated>map(factor -> factor)
                .filter(factor -> factor.name().equals(name))
                .findFirst()
                .orElseGet(() -> Driver.parse(name));
        values = Cocomo81.multipliers(driver).filter(row -> from81).orElseGet(() -> publishedRow(target));
    }

    private static Map<Level, Double> publishedRow(Rated rated) {
        if (rated instanceof Driver driver) {
            return Objects.requireNonNull(PUBLISHED
                    .postArchitecture()
                    .getOrDefault(driver, PUBLISHED.earlyDesign().get(driver)));
        }
        return Objects.requireNonNull(PUBLISHED.scaleFactors().get(rated));
    }

    Rated target() {
        return target;
    }

    Optional<RatingRange> read(Row row) {
        return row.value(column).map(cell -> known.computeIfAbsent(cell, unused -> parse(row)));
    }

    private RatingRange parse(Row row) {
        Rating written = row.isNumber(column) ? fromNumber(row) : fromWords(row);
        Rating rating = from81 ? Cocomo81.converted(driver, written) : written;
        if (!target.allows(rating)) {
            throw row.invalid(
                    column,
                    target.name() + " has no rating " + rating + "; it runs from " + target.lowest() + " to "
                            + target.highest());
        }
        return RatingRange.of(rating);
    }

    private Rating fromWords(Row row) {
        try {
            return Rating.parse(row.text(column));
        } catch (InvalidInputException e) {
            throw row.invalid(column, e.problems().get(0).message());
        }
    }

    private Rating fromNumber(Row row) {
        double number = row.number(column).orElseThrow();
        if (numbers == RatingNumbers.MULTIPLIERS) {
            return nearest(row, number);
        }
        double step = number * Rating.STEPS_PER_LEVEL;
        if (step != Math.rint(step) || number < 0 || number > Level.XH.ordinal()) {
            throw row.invalid(
                    column, Excerpt.of(row.text(column)) + " is not a level from 1 (Very Low) to 6 (Extra High)");
        }
        return Rating.atStep((int) step);
    }

    /** Where several ratings have the value, as for SCED, a whole level wins, and then the one nearest Nominal. */
    private Rating nearest(Row row, double value) {
        Rating nearest = IntStream.range(0, Rating.STEPS)
                .mapToObj(Rating::atStep)
                .filter(rating -> values.containsKey(rating.level()))
                .min(Comparator.<Rating>comparingLong(rating -> Math.round(gap(rating, value) * 1e6))
                        .thenComparing(rating -> rating.increment() != 0)
                        .thenComparingInt(rating -> Math.abs(rating.step() - Rating.NOMINAL.step())))
                .orElseThrow();
        double least = values.values().stream().min(Comparator.naturalOrder()).orElseThrow();
        double most = values.values().stream().max(Comparator.naturalOrder()).orElseThrow();
        if (value < least - OVERSHOOT || value > most + OVERSHOOT) {
            throw row.invalid(
                    column,
                    Excerpt.of(row.text(column)) + " is outside the " + (from81 ? "COCOMO 81" : "COCOMO II.2000")
                            + " values of " + driver + ", which run from " + least + " to " + most);
        }
        if (gap(Rating.of(nearest.level()), value) > SAME) {
            sheet.note("Values between two levels of their table were read as the nearest quarter level.");
        }
        return nearest;
    }

    private double gap(Rating rating, double value) {
        return Math.abs(RatingTable.interpolate(values, rating) - value);
    }
}
