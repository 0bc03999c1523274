package dev.cocomo.formats.archive;

import dev.cocomo.formats.archive.ArchiveReading.ColumnReading;
import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.table.Row;
import dev.cocomo.formats.table.Table;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Spelling;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps account of what each column of a table has been taken for, and of what was assumed on the way. */
final class ColumnRoles {

    private static final int HEADINGS_SHOWN = 30;

    private final Table table;
    private final Map<Column, ColumnReading> taken = new HashMap<>();
    /** Columns that an option names, which no guess may take. */
    private final Set<Column> reserved = new LinkedHashSet<>();

    private final Set<String> assumptions = new LinkedHashSet<>();

    ColumnRoles(Table table, ArchiveOptions options) {
        this.table = table;
        options.tagColumns().forEach(name -> reserved.add(named("tagColumns", name)));
        reserve("nameColumn", options.nameColumn());
        reserve("sizeColumn", options.sizeColumn());
        reserve("effortColumn", options.effortColumn());
        reserve("scheduleColumn", options.scheduleColumn());
        reserve("dateColumn", options.dateColumn());
    }

    private void reserve(String option, @Nullable String name) {
        if (name != null && !isNone(name)) {
            reserved.add(named(option, name));
        }
    }

    private static boolean isNone(String name) {
        return name.equalsIgnoreCase("none");
    }

    Table table() {
        return table;
    }

    /** The column that an option names, or else the one whose heading fits best and whose cells suit. */
    Optional<Column> choose(@Nullable String chosen, List<Pattern> headings, Predicate<Column> suits) {
        if (chosen != null) {
            return isNone(chosen) ? Optional.empty() : table.column(chosen);
        }
        List<Column> open = open();
        return headings.stream()
                .flatMap(heading -> open.stream().filter(column -> Headings.matches(heading, column.key())))
                .filter(suits)
                .findFirst();
    }

    Optional<Column> find(List<Pattern> headings) {
        return choose(null, headings, column -> true);
    }

    /** A column of figures without which no row can be read. */
    Column require(String role, @Nullable String chosen, List<Pattern> headings, String examples) {
        Column column = choose(chosen, headings, this::holdsNumbers)
                .or(() -> choose(chosen, headings, any -> true))
                .orElseThrow(() -> new InvalidInputException(
                        role + "Column",
                        "no column holds the " + role + "; head one " + examples + ", or name it with this option."
                                + " The columns are "
                                + String.join(
                                        ", ",
                                        headings().stream()
                                                .limit(HEADINGS_SHOWN)
                                                .map(Excerpt::of)
                                                .toList())));
        if (table.columnsNamed(column.name()).size() > 1) {
            throw new InvalidInputException(
                    role + "Column",
                    "several columns are headed " + Excerpt.of(column.name()) + "; rename all but one");
        }
        table.requireClearNumbers(column);
        if (chosen == null) {
            open().stream()
                    .filter(other -> !other.equals(column) && holdsNumbers(other))
                    .filter(other -> headings.stream().anyMatch(heading -> Headings.matches(heading, other.key())))
                    .findFirst()
                    .ifPresent(other -> assume("The " + role + " was taken from " + Excerpt.of(column.name()) + ", not "
                            + Excerpt.of(other.name()) + ". Option: " + role + "Column."));
        }
        take(column, role, null);
        return column;
    }

    private Column named(String option, String name) {
        return table.column(name)
                .orElseThrow(() -> new InvalidInputException(
                        option, "there is no column " + Excerpt.of(name) + Spelling.didYouMean(name, headings())));
    }

    private List<String> headings() {
        return table.columns().stream().map(Column::name).toList();
    }

    boolean holdsNumbers(Column column) {
        return mostly(column, row -> row.isNumber(column));
    }

    /** Whether the column has values, and at least half of them pass the test. */
    boolean mostly(Column column, Predicate<Row> test) {
        List<Row> filled = sample(column);
        return !filled.isEmpty() && filled.stream().filter(test).count() * 2 >= filled.size();
    }

    /** The first thousand rows with a value in this column, which is plenty to judge it by. */
    List<Row> sample(Column column) {
        return table.rows().stream()
                .filter(row -> !row.isMissing(column))
                .limit(1000)
                .toList();
    }

    /** The columns that a guess may still take. */
    List<Column> open() {
        return tags().stream().filter(column -> !reserved.contains(column)).toList();
    }

    /** Whatever has no other role. */
    List<Column> tags() {
        return table.columns().stream()
                .filter(column -> !taken.containsKey(column))
                .toList();
    }

    void take(Column column, String role, @Nullable String unit) {
        taken.put(column, new ColumnReading(column.name(), role, unit));
    }

    void assume(String assumption) {
        assumptions.add(assumption);
    }

    List<String> assumptions() {
        return List.copyOf(assumptions);
    }

    List<ColumnReading> readings() {
        return table.columns().stream()
                .map(column -> taken.getOrDefault(column, new ColumnReading(column.name(), "tag", null)))
                .toList();
    }
}
