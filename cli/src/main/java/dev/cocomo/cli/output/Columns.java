package dev.cocomo.cli.output;

import dev.cocomo.formats.report.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The columns of a table whose rows are of one type. Every figure stands under its unit. */
public final class Columns<T> {
    public static final String EFFORT = "person-months";
    public static final String SCHEDULE = "calendar months";

    record Column<T>(String name, String unit, boolean isFigure, Function<T, String> cell) {
        String nameAndUnit() {
            return unit.isEmpty() ? name : name + " (" + unit + ")";
        }
    }

    private final List<Column<T>> columns = new ArrayList<>();

    public Columns(String first, Function<T, String> name) {
        words(first, name);
    }

    public Columns<T> words(String name, Function<T, String> cell) {
        columns.add(new Column<>(name, "", false, cell));
        return this;
    }

    /** A figure that is not a number leaves its cell empty. */
    public Columns<T> figure(String name, String unit, int decimals, ToDoubleFunction<T> value) {
        columns.add(new Column<>(name, unit, true, row -> {
            double figure = value.applyAsDouble(row);
            return Double.isNaN(figure)
                    ? ""
                    : TextTable.figure(figure, decimals).replaceFirst("^-(?=[0.]+$)", "");
        }));
        return this;
    }

    public Columns<T> effort(ToDoubleFunction<T> personMonths) {
        return figure("Effort", EFFORT, 1, personMonths);
    }

    public Columns<T> schedule(ToDoubleFunction<T> months) {
        return figure("Schedule", SCHEDULE, 1, months);
    }

    public Columns<T> staff(ToDoubleFunction<T> people) {
        return figure("Staff", "people", 1, people);
    }

    public Columns<T> cost(@Nullable String currency, ToDoubleFunction<T> cost) {
        return money("Cost", currency, cost);
    }

    /** Without a currency there is no cost, and so no column. */
    public Columns<T> money(String name, @Nullable String currency, ToDoubleFunction<T> amount) {
        return currency == null ? this : figure(name, currency, 0, amount);
    }

    String[] cells(Function<Column<T>, String> cell) {
        return columns.stream().map(cell).toArray(String[]::new);
    }
}
