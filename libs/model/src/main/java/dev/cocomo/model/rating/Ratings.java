package dev.cocomo.model.rating;

import dev.cocomo.model.input.Checks;
import java.util.AbstractMap;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map of ratings, in which what is not rated is Nominal.
 *
 * @param <K> {@link Driver} or {@link ScaleFactor}
 */
public final class Ratings<K extends Enum<K> & Rated> extends AbstractMap<K, RatingRange> {
    private final Map<K, RatingRange> ranges;
    private final List<K> rated;

    /** By ordinal, up to the last that is rated. */
    private final Rating[] likely;

    private Ratings(Map<K, RatingRange> given) {
        ranges = given.isEmpty() ? Map.of() : new EnumMap<>(given);
        rated = List.copyOf(ranges.keySet());
        likely = new Rating[rated.isEmpty() ? 0 : rated.get(rated.size() - 1).ordinal() + 1];
        Arrays.fill(likely, Rating.NOMINAL);
        ranges.forEach((key, range) -> likely[key.ordinal()] = range.likely());
    }

    /** Costs nothing when the map is one of these already, as those of projects and modules are. */
    public static <K extends Enum<K> & Rated> Ratings<K> of(Map<K, RatingRange> ranges) {
        return ranges instanceof Ratings<K> ratings ? ratings : new Ratings<>(ranges);
    }

    /** What was given a rating, in the order of the map. */
    public List<K> rated() {
        return rated;
    }

    /** The rating that point estimates use; Nominal if none was given. */
    public Rating likely(K key) {
        return key.ordinal() < likely.length ? likely[key.ordinal()] : Rating.NOMINAL;
    }

    /** The level of the likely rating, without its increment. */
    public Level level(K key) {
        return likely(key).level();
    }

    /** The {@link RatingTable#cell} of the likely rating of the entry at an index below {@link #size()}. */
    public int cell(int index) {
        K key = rated.get(index);
        return RatingTable.cell(key, likely(key));
    }

    public Ratings<K> with(K key, RatingRange range) {
        Map<K, RatingRange> changed = new HashMap<>(ranges);
        changed.put(key, range);
        return new Ratings<>(changed);
    }

    /** Reports each rating that its driver or scale factor does not have. */
    public void check(Checks checks, String prefix) {
        ranges.forEach((key, range) -> key.check(checks, prefix, key.name(), range));
    }

    @Override
    public int size() {
        return ranges.size();
    }

    @Override
    public boolean containsKey(Object key) {
        return ranges.containsKey(key);
    }

    @Override
    public @Nullable RatingRange get(Object key) {
        return ranges.get(key);
    }

    @Override
    public Set<Map.Entry<K, RatingRange>> entrySet() {
        return Collections.unmodifiableMap(ranges).entrySet();
    }
}
