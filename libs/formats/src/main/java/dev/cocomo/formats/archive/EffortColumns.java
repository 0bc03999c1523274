package dev.cocomo.formats.archive;

import dev.cocomo.formats.sheet.Heading;
import dev.cocomo.formats.sheet.Sheet;
import dev.cocomo.formats.sheet.Term;
import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.table.Row;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The column of actual effort, or the several that were given that role and are added up. */
final class EffortColumns {
    private static final Pattern PHASE = Pattern.compile(
            ".*(?:requirement|analysis|specification|design|coding|implementation|integration|test|deploy).*");

    private final Sheet sheet;
    private final double hours;
    private final List<Column> columns = new ArrayList<>();
    /** The unit in which figures of several units are given. */
    private final Optional<EffortUnit> unit;

    EffortColumns(Sheet sheet, double hours, @Nullable EffortUnit given) {
        this.sheet = sheet;
        this.hours = hours;
        findEffort();
        unit = Optional.ofNullable(given)
                .or(() -> columns.stream().flatMap(this::unitsOf).min(Comparator.naturalOrder()));
    }

    private Stream<EffortUnit> unitsOf(Column column) {
        Stream<Heading> ofRows = sheet.differsInUnit(column)
                ? sheet.sample(column).stream().map(row -> Heading.of(sheet.unitText(column, row)))
                : Stream.empty();
        return Stream.concat(Stream.of(sheet.heading(column)), ofRows)
                .flatMap(heading -> EffortUnit.of(heading).stream());
    }

    /** An estimate is never taken for the actual effort, unless it is given that role. */
    private void findEffort() {
        List<Column> found =
                sheet
                        .candidates(column -> sheet.heading(column).isEffort()
                                && !column.key().equals("h"))
                        .stream()
                        .sorted(Comparator.comparing((Column column) -> !sheet.holdsNumbers(column))
                                .thenComparing(column -> -rank(sheet.heading(column))))
                        .toList();
        Optional<Column> best = found.stream()
                .filter(column -> sheet.heading(column).certainty() >= 0)
                .findFirst();
        best.ifPresent(column -> {
            if (!sheet.isChosen(column)
                    && sheet.table().columnsNamed(column.name()).size() > 1) {
                throw new InvalidInputException(
                        "effortColumn",
                        "several columns are headed " + Excerpt.of(column.name()) + "; give a position, such as #"
                                + (column.index() + 1));
            }
            columns.addAll(sheet.isChosen(column) ? found : List.of(column));
            for (Column each : columns) {
                sheet.table().requireClearNumbers(each);
                sheet.take(
                        each,
                        "effort",
                        EffortUnit.of(sheet.heading(each)).map(Words::of).orElse(null));
            }
            if (columns.size() > 1) {
                sheet.note("The effort is the sum of "
                        + columns.stream().map(each -> Excerpt.of(each.name())).collect(Collectors.joining(", "))
                        + ".");
            }
            weighOthers(column, found);
        });
    }

    /** A bare "actual" could be anything, so it is the last resort. */
    private static int rank(Heading heading) {
        boolean named = heading.has(Term.EFFORT) || heading.period().isPresent();
        return named
                ? 2 + 4 * heading.certainty() + (heading.has(Term.EFFORT) ? 2 : 0) + (heading.has(Term.TOTAL) ? 1 : 0)
                : 1;
    }

    /** The effort of a single phase, say, is not added unasked. Development among other phases is hardly the whole. */
    private void weighOthers(Column taken, List<Column> alike) {
        List<Column> others = sheet.open().stream()
                .filter(other -> alike.contains(other) || mayBeEffort(sheet.heading(other)))
                .filter(sheet::holdsNumbers)
                .toList();
        List<Column> phases = others.stream()
                .filter(other ->
                        !sheet.isChosen(other) && PHASE.matcher(other.key()).matches())
                .toList();
        String adding = Stream.concat(Stream.of(taken), phases.stream())
                .map(column -> sheet.choice(column, "effort"))
                .collect(Collectors.joining(","))
                .replace("\",\"", ",");
        if (phases.size() > 1
                && !sheet.isChosen(taken)
                && taken.key().contains("dev")
                && !sheet.heading(taken).has(Term.TOTAL)) {
            throw new InvalidInputException(
                    "columns",
                    Excerpt.of(taken.name()) + " seems to be one phase of several. Set the columns option to " + adding
                            + " to add them ("
                            + Words.number(total(taken)
                                    + phases.stream().mapToDouble(this::total).sum()) + " in all), or to "
                            + sheet.choice(taken, "effort") + " for it alone (" + Words.number(total(taken)) + ")");
        }
        others.forEach(other ->
                sheet.note("The effort was taken from " + Excerpt.of(taken.name()) + ", not " + Excerpt.of(other.name())
                        + ". Option: effortColumn. Columns that are all given the role effort are added."));
    }

    private static boolean mayBeEffort(Heading heading) {
        boolean work = heading.has(Term.HOUR)
                || (heading.has(Term.PERSON) && heading.period().isPresent());
        return heading.has(Term.EFFORT) || (work && !heading.has(Term.PER, Term.MONEY, Term.RATE));
    }

    private double total(Column column) {
        return sheet.rows().stream()
                .mapToDouble(row -> Sheet.figure(row, column))
                .sum();
    }

    List<Column> columns() {
        return columns;
    }

    /** The unit of {@link #figure}, if the sheet or an option states one. */
    Optional<EffortUnit> unit() {
        return unit;
    }

    boolean countsHours() {
        return isConverted() && columns.stream().flatMap(this::unitsOf).anyMatch(EffortUnit::dependsOnHours);
    }

    /** True where the figures are not simply those of one column. */
    boolean isConverted() {
        return columns.size() > 1 || sheet.differsInUnit(columns.get(0));
    }

    /** The row's effort, from all columns and in one unit. */
    double figure(Row row) {
        double sum = 0;
        for (Column column : columns) {
            double figure = row.number(column).orElse(0);
            Optional<EffortUnit> own = EffortUnit.of(sheet.heading(column, row));
            if (figure < 0 || (figure > 0 && own.isEmpty() && sheet.differsInUnit(column))) {
                throw row.invalid(
                        column,
                        figure < 0 ? "must not be below 0" : "names no unit, and the other rows differ in theirs");
            }
            sum += own.isEmpty() || own.equals(unit)
                    ? figure
                    : own.get().personMonths(figure, hours)
                            / unit.orElse(own.get()).personMonths(1, hours);
        }
        if (sum == 0) {
            throw row.invalid(columns.get(0), "the actual effort is missing");
        }
        return sum;
    }
}
