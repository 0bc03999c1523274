package dev.cocomo.model.rating;

import dev.cocomo.model.equation.Interpolation;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * An immutable table of the value of each level of each driver or scale factor, with increments worked out beforehand.
 *
 * @param <K> {@link Driver} or {@link ScaleFactor}
 */
public final class RatingTable<K extends Enum<K> & Rated> extends AbstractMap<K, Map<Level, Double>> {
    /** The size of an array that can be indexed by any {@link #cell}. */
    public static final int CELLS = Driver.values().length * Rating.STEPS;

    private final Map<K, Map<Level, Double>> rows;
    private final double[] values = new double[CELLS];
    private final double nominalProduct;
    private final double nominalSum;

    private RatingTable(Map<K, Map<Level, Double>> given) {
        Map<K, Map<Level, Double>> copy = new TreeMap<>();
        given.forEach((key, row) -> copy.put(key, Collections.unmodifiableMap(new TreeMap<>(row))));
        rows = Collections.unmodifiableMap(new LinkedHashMap<>(copy));
        rows.forEach((key, row) -> {
            for (int step = 0; step < Rating.STEPS; step++) {
                Rating rating = Rating.atStep(step);
                values[cell(key, rating)] = interpolate(row, rating);
            }
        });
        double product = 1;
        double sum = 0;
        for (K key : rows.keySet()) {
            product *= Driver.SCED.equals(key) ? 1 : value(key, Level.N);
            sum += value(key, Level.N);
        }
        nominalProduct = product;
        nominalSum = sum;
    }

    /** Costs nothing when the map is one of these already, as those of a model's parameters are. */
    public static <K extends Enum<K> & Rated> RatingTable<K> of(Map<K, Map<Level, Double>> rows) {
        return rows instanceof RatingTable<K> table ? table : new RatingTable<>(rows);
    }

    /** A number for one rating of one driver or scale factor, for indexing arrays. */
    public static int cell(Enum<?> key, Rating rating) {
        return key.ordinal() * Rating.STEPS + rating.step();
    }

    public static int cell(Enum<?> key, Level level) {
        return key.ordinal() * Rating.STEPS + level.ordinal() * Rating.STEPS_PER_LEVEL;
    }

    /** The level's value, moved towards that of the next higher level by the increment; NaN off the row. */
    public static double interpolate(Map<Level, Double> row, Rating rating) {
        double base = row.getOrDefault(rating.level(), Double.NaN);
        if (rating.increment() == 0 || rating.level() == Level.XH) {
            return base;
        }
        double next = row.getOrDefault(Level.at(rating.level().ordinal() + 1), base);
        return Interpolation.linear(base, next, rating.increment() / 100.0);
    }

    /** The value at any point of a row, counted in quarter levels above XL. */
    public static double interpolate(Map<Level, Double> row, double step) {
        int below = (int) step;
        double base = interpolate(row, Rating.atStep(below));
        return step == below
                ? base
                : Interpolation.linear(base, interpolate(row, Rating.atStep(below + 1)), step - below);
    }

    public double value(K key, Rating rating) {
        return values[cell(key, rating)];
    }

    public double value(K key, Level level) {
        return values[cell(key, level)];
    }

    /** The value at any point of the row, counted in quarter levels above XL as {@link Rating#step()} is. */
    public double valueAt(K key, double step) {
        int below = (int) step;
        int cell = key.ordinal() * Rating.STEPS + below;
        return step == below ? values[cell] : Interpolation.linear(values[cell], values[cell + 1], step - below);
    }

    /** The product over every row but SCED, taking what is not rated as Nominal. */
    public double product(Ratings<K> ratings) {
        double product = nominalProduct;
        for (K key : ratings.rated()) {
            product *= value(key, ratings.likely(key)) / value(key, Level.N);
        }
        return product;
    }

    /** The sum over every row, taking what is not rated as Nominal. */
    public double sum(Ratings<K> ratings) {
        double sum = nominalSum;
        for (K key : ratings.rated()) {
            sum += value(key, ratings.likely(key)) - value(key, Level.N);
        }
        // Rounding must not leave a trace below zero when every value is zero.
        return sum < 1e-12 ? 0 : sum;
    }

    /** This table with some values of one row replaced. */
    public RatingTable<K> with(K key, Map<Level, Double> replacements) {
        Map<Level, Double> row = new HashMap<>(rows.getOrDefault(key, Map.of()));
        row.putAll(replacements);
        Map<K, Map<Level, Double>> changed = new HashMap<>(rows);
        changed.put(key, row);
        return new RatingTable<>(changed);
    }

    @Override
    public @Nullable Map<Level, Double> get(Object key) {
        return rows.get(key);
    }

    @Override
    public Set<Map.Entry<K, Map<Level, Double>>> entrySet() {
        return rows.entrySet();
    }
}
