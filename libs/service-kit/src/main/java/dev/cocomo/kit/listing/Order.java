package dev.cocomo.kit.listing;

import com.google.common.collect.Comparators;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Spelling;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the parameter {@code sort} asks for: a field's name, after a minus for descending. */
public record Order(String field, boolean descending) implements Comparator<Position> {

    /**
     * The head of a column that sorts.
     *
     * @param sort what a click on it asks for
     * @param direction as {@code aria-sort} has it
     */
    public record Column(String label, String sort, String direction, boolean text) {}

    public static Order parse(String text, List<String> fields) {
        boolean descending = text.startsWith("-");
        String field = descending ? text.substring(1) : text;
        if (!fields.contains(field)) {
            throw new InvalidInputException(
                    "sort",
                    "must be one of " + String.join(", ", fields) + ", after a minus for descending"
                            + Spelling.didYouMean(field, fields));
        }
        return new Order(field, descending);
    }

    /** The text that {@link #parse} reads. */
    public String text() {
        return descending ? "-" + field : field;
    }

    /** A column of a table in this order. Text sorts upwards at first, and figures downwards. */
    public Column column(String label, String columnField, boolean text) {
        boolean current = field.equals(columnField);
        String direction = descending ? "descending" : "ascending";
        return new Column(
                label,
                new Order(columnField, current ? !descending : !text).text(),
                current ? direction : "none",
                text);
    }

    @Override
    public int compare(Position a, Position b) {
        int byBand = a.band().compareTo(b.band());
        if (byBand != 0) {
            return byBand;
        }
        int byText = a.text().compareTo(b.text());
        int byValue = byText == 0 ? Double.compare(a.number(), b.number()) : byText;
        if (byValue == 0) {
            return a.id().compareTo(b.id());
        }
        return descending ? -byValue : byValue;
    }

    /** The first few rows past a position, without sorting the rest. */
    public <T> List<T> first(Stream<T> rows, Function<T, Position> position, @Nullable Position after, int count) {
        return rows
                .map(row -> Map.entry(position.apply(row), row))
                .filter(entry -> after == null || compare(entry.getKey(), after) > 0)
                .collect(Comparators.least(count, Map.Entry.comparingByKey(this)))
                .stream()
                .map(Map.Entry::getValue)
                .toList();
    }
}
