package dev.cocomo.portfolio.listing;

import dev.cocomo.kit.listing.Folding;
import dev.cocomo.kit.listing.Order;
import dev.cocomo.kit.listing.Position;
import dev.cocomo.model.tracking.Progress;
import dev.cocomo.portfolio.ledger.Aggregate;
import dev.cocomo.portfolio.ledger.Row;
import dev.cocomo.portfolio.settings.Rates;
import java.time.LocalDate;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * An order of rows, by a field's name.
 *
 * @param rates costs are ranked once converted; those with no rate come after, currency by currency
 */
public record Sort(Order order, Rates rates, LocalDate today) implements Aggregate.Recipe<Sort.Ranking> {
    /** Sorts after every currency code. */
    private static final String NO_VALUE = "~";

    /** The orders that change with the day. */
    private static final Map<String, ToDoubleBiFunction<Row, LocalDate>> OF_THE_DAY = Map.of(
            "outlook.finishDate", (row, today) -> day(row.facts().finishDate(today)),
            "outlook.toComeEffortPm", (row, today) -> row.outlook(today).toComeEffortPm());

    private static final Map<String, Function<Row, String>> TEXTS =
            Map.of("id", Row::id, "name", row -> Folding.of(row.labels().name()));

    private static final Map<String, ToDoubleFunction<Row>> COSTS = Map.of(
            "cost", Row::cost,
            "maintenanceCost", Row::maintenanceCost,
            "ownershipCost", Row::ownershipCost,
            "forecastCost", Row::forecastCost);

    /** NaN stands for no value. */
    private static final Map<String, ToDoubleFunction<Row>> NUMBERS = Map.ofEntries(
            number("status", row -> row.labels().status().ordinal()),
            number("startDate", row -> day(row.startDate())),
            number("finishDate", row -> day(row.finishDate())),
            number(
                    "forecastFinishDate",
                    row -> day(row.progress() == null ? null : row.progress().forecastFinishDate())),
            number("sloc", row -> row.figures().sloc()),
            number("effortPm", Row::effortPm),
            number("scheduleMonths", row -> row.figures().scheduleMonths()),
            number("totalRisk", row -> row.figures().totalRisk()),
            number("maintenanceEffortPm", Row::maintenanceEffortPm),
            number("forecastEffortPm", Row::forecastEffortPm),
            number(
                    "health",
                    row -> tracked(
                            row,
                            progress -> progress.status() == null
                                    ? null
                                    : progress.status().ordinal())),
            number("percentComplete", row -> tracked(row, Progress::percentComplete)),
            number("scopeGrowthPercent", row -> tracked(row, Progress::scopeGrowthPercent)));

    private static final List<String> FIELDS = Stream.of(
                    TEXTS.keySet(), COSTS.keySet(), NUMBERS.keySet(), OF_THE_DAY.keySet())
            .flatMap(Set::stream)
            .sorted()
            .toList();

    /** Reads a field's name, with a minus before it for descending. */
    public static Sort parse(String text, Rates rates, LocalDate today) {
        Order order = Order.parse(text, FIELDS);
        String field = order.field();
        return new Sort(
                order,
                COSTS.containsKey(field) ? rates : Rates.NONE,
                OF_THE_DAY.containsKey(field) ? today : LocalDate.EPOCH);
    }

    @Override
    public Ranking create() {
        return new Ranking(this);
    }

    Position positionOf(Row row) {
        String field = order.field();
        Function<Row, String> text = TEXTS.get(field);
        if (text != null) {
            return new Position("", text.apply(row), 0, row.id());
        }
        ToDoubleFunction<Row> cost = COSTS.get(field);
        if (cost != null) {
            Double rate = rates.of(row.currency());
            return rate == null
                    ? new Position(row.currency(), "", cost.applyAsDouble(row), row.id())
                    : new Position("", "", rate * cost.applyAsDouble(row), row.id());
        }
        ToDoubleBiFunction<Row, LocalDate> ofTheDay = OF_THE_DAY.get(field);
        double number = ofTheDay != null
                ? ofTheDay.applyAsDouble(row, today)
                : Objects.requireNonNull(NUMBERS.get(field)).applyAsDouble(row);
        return Double.isNaN(number) ? new Position(NO_VALUE, "", 0, row.id()) : new Position("", "", number, row.id());
    }

    private static Map.Entry<String, ToDoubleFunction<Row>> number(String field, ToDoubleFunction<Row> value) {
        return Map.entry(field, value);
    }

    private static double day(@Nullable LocalDate date) {
        return date == null ? Double.NaN : (double) date.toEpochDay();
    }

    private static double tracked(Row row, Function<Progress, @Nullable Number> figure) {
        return Optional.ofNullable(row.progress())
                .map(figure)
                .map(Number::doubleValue)
                .orElse(Double.NaN);
    }

    /** Rows kept in order. */
    public static final class Ranking implements Aggregate {
        private final Sort sort;
        private final NavigableMap<Position, Row> rows;

        private Ranking(Sort sort) {
            this.sort = sort;
            this.rows = new TreeMap<>(sort.order);
        }

        @Override
        public void count(Row row, int sign) {
            if (sign > 0) {
                rows.put(sort.positionOf(row), row);
            } else {
                rows.remove(sort.positionOf(row));
            }
        }

        /** Lazy. A stream of the view itself would first count it, row by row. */
        Stream<Row> after(@Nullable Position position) {
            Iterator<Row> rest = (position == null ? rows : rows.tailMap(position, false))
                    .values()
                    .iterator();
            return StreamSupport.stream(Spliterators.spliteratorUnknownSize(rest, Spliterator.ORDERED), false);
        }
    }
}
