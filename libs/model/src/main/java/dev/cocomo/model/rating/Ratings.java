package dev.cocomo.model.rating;

import dev.cocomo.model.input.Checks;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map of ratings that also holds them as table cells, so that estimating needs no look-ups.
 *
 * @param <K> {@link Driver} or {@link ScaleFactor}
 */
public final class Ratings<K extends Enum<K> & Rated> extends AbstractMap<K, RatingRange> {
    private final Map<K, RatingRange> ranges;
    private final int[] cells;

    private Ratings(Map<K, RatingRange> given) {
        ranges = given.isEmpty() ? Map.of() : Collections.unmodifiableMap(new EnumMap<>(given));
        cells = new int[ranges.size()];
        int next = 0;
        for (Map.Entry<K, RatingRange> entry : ranges.entrySet()) {
            cells[next++] = RatingTable.cell(entry.getKey(), entry.getValue().likely());
        }
    }

    /** Costs nothing when the map is one of these already, as those of projects and modules are. */
    public static <K extends Enum<K> & Rated> Ratings<K> of(Map<K, RatingRange> ranges) {
        return ranges instanceof Ratings<K> ratings ? ratings : new Ratings<>(ranges);
    }

    /** The rating that point estimates use; Nominal if none was given. */
    public Rating likely(K key) {
        return ranges.getOrDefault(key, RatingRange.NOMINAL).likely();
    }

    /** The level of the likely rating, without its increment. */
    public Level level(K key) {
        int first = key.ordinal() * Rating.STEPS;
        for (int cell : cells) {
            if (cell >= first && cell < first + Rating.STEPS) {
                return Level.at((cell - first) / Rating.STEPS_PER_LEVEL);
            }
        }
        return Level.N;
    }

    /** The {@link RatingTable#cell} of the likely rating of the entry at an index below {@link #size()}. */
    public int cell(int index) {
        return cells[index];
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
        return cells.length;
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
        return ranges.entrySet();
    }
}
