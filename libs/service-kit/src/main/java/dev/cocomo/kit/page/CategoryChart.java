package dev.cocomo.kit.page;

import dev.cocomo.formats.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Bars, lines and areas over a list of things, such as months or phases. A series may return null for a gap. */
public final class CategoryChart<T> implements Chart {
    private record Series(String name, String shape, List<@Nullable Double> values) {}

    private record Drawing(
            String unit, List<String> labels, List<Series> series, boolean stacked, boolean horizontal) {}

    private final String title;
    private final String unit;
    private final List<T> items;
    private final String category;
    private final List<String> labels;
    private final List<Series> series = new ArrayList<>();
    private boolean stacked;
    private boolean horizontal;

    /** For example {@code new CategoryChart<>("Effort by year", "PM", years, "Year", Year::label)}. */
    public CategoryChart(String title, String unit, List<T> items, String category, Function<T, String> label) {
        this.title = title;
        this.unit = unit;
        this.items = items;
        this.category = category;
        this.labels = items.stream().map(label).toList();
    }

    public CategoryChart<T> bars(String name, Function<T, @Nullable Number> value) {
        return add(name, "bar", value);
    }

    public CategoryChart<T> area(String name, Function<T, @Nullable Number> value) {
        return add(name, "area", value);
    }

    public CategoryChart<T> line(String name, Function<T, @Nullable Number> value) {
        return add(name, "line", value);
    }

    /** A line for a limit or a bound. */
    public CategoryChart<T> dashed(String name, Function<T, @Nullable Number> value) {
        return add(name, "dashed", value);
    }

    /** Piles up the bars and areas, but not the lines. */
    public CategoryChart<T> stacked() {
        stacked = true;
        return this;
    }

    public CategoryChart<T> horizontal() {
        horizontal = true;
        return this;
    }

    private CategoryChart<T> add(String name, String shape, Function<T, @Nullable Number> value) {
        List<@Nullable Double> values = new ArrayList<>();
        for (T item : items) {
            Number figure = value.apply(item);
            values.add(figure == null ? null : figure.doubleValue());
        }
        series.add(new Series(name, shape, values));
        return this;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public String json() {
        return Json.text(new Drawing(unit, labels, series, stacked, horizontal));
    }

    @Override
    public List<String> headings() {
        List<String> headings = new ArrayList<>(List.of(category));
        series.forEach(one -> headings.add(one.name() + " (" + unit + ")"));
        return headings;
    }

    @Override
    public List<List<String>> rows() {
        return IntStream.range(0, labels.size()).mapToObj(this::row).toList();
    }

    private List<String> row(int index) {
        List<String> row = new ArrayList<>(List.of(labels.get(index)));
        series.forEach(one -> row.add(Formats.number(one.values().get(index))));
        return row;
    }
}
