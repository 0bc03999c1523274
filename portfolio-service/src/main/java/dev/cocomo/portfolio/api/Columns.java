package dev.cocomo.portfolio.api;

import dev.cocomo.formats.table.OutputTable;
import dev.cocomo.model.input.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lays items out as a table, one to a line. */
final class Columns<T> {
    private final List<T> items;
    private final List<String> header = new ArrayList<>();
    private final List<Cell<T>> cells = new ArrayList<>();

    @FunctionalInterface
    interface Cell<T> {
        @Nullable
        Object of(T item);
    }

    Columns(List<T> items) {
        this.items = items;
    }

    Columns<T> add(String name, Cell<T> cell) {
        header.add(name);
        cells.add(cell);
        return this;
    }

    /** A column of a part that some items lack. */
    <P> Columns<T> add(String name, Function<T, Optional<P>> part, Cell<P> cell) {
        return add(name, item -> part.apply(item).map(cell::of).orElse(null));
    }

    /** A column for each key that any item has, such as {@code cost USD}. */
    <V> Columns<T> addEach(String name, Function<T, Map<String, V>> values, Cell<V> cell) {
        Set<String> keys = new TreeSet<>();
        items.forEach(item -> keys.addAll(values.apply(item).keySet()));
        keys.forEach(key -> add(
                name + " " + key, item -> Optional.ofNullable(values.apply(item).get(key)), cell));
        return this;
    }

    <V> Columns<T> addEach(String name, Function<T, Map<String, V>> values) {
        return addEach(name, values, value -> value);
    }

    OutputTable table(String name) {
        OutputTable table = new OutputTable(name, header);
        for (T item : items) {
            table.addRow(cells.stream().map(cell -> plain(cell.of(item))).toList());
        }
        return table;
    }

    private static @Nullable Object plain(@Nullable Object cell) {
        return cell instanceof Enum<?> constant ? Words.of(constant) : cell;
    }
}
