package dev.cocomo.formats.sheet;

import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.table.Row;
import dev.cocomo.formats.text.Excerpt;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The units that a sheet states outside its header: in a title, in a column of units, or in the cells themselves. */
final class StatedUnits {
    private static final Pattern UNIT_COLUMN =
            Pattern.compile("(.*?)(?:units?|uom|einheit|unite|unidade?|period|basis|per)(?:of(?:measure)?(.*))?");
    private static final Pattern BEFORE_UNIT = Pattern.compile("(?i)\\b(?:in|en|em)\\b|[:(](?!.*\\d)|(?=\\bper\\b)");
    private static final Pattern CLAUSES = Pattern.compile("[;,.)]");
    private static final Pattern ANY_FIGURE = Pattern.compile("(?i)\\b(?:units?|einheit)\\b");
    private static final int LONGEST_TITLE = 300;

    private final Sheet sheet;
    private final List<String> titles;
    /** By the column of figures that each speaks of. */
    private final Map<Column, Column> unitColumns = new HashMap<>();

    private final Map<Column, Stated> stated = new HashMap<>();
    private final Map<String, Heading> parsed = new HashMap<>();

    /** The heading with whatever unit all rows share, and whether the rows differ. */
    private record Stated(Heading heading, boolean byRow) {}

    StatedUnits(Sheet sheet, List<String> titles) {
        this.sheet = sheet;
        this.titles = titles;
        sheet.table().columns().stream()
                .filter(column -> !sheet.isChosen(column) && holdsUnits(sheet, column))
                .forEach(this::pair);
    }

    static boolean holdsUnits(Sheet sheet, Column column) {
        return UNIT_COLUMN.matcher(Column.unaccentedKeyOf(column.name())).matches()
                && sheet.mostly(
                        column,
                        row -> !row.isNumber(column)
                                && Heading.of(row.text(column)).isUnit());
    }

    /** A column of units speaks of the quantity that it names, or else of the nearest that it suits, leftwards first. */
    private void pair(Column units) {
        Heading subject = Heading.of(
                UNIT_COLUMN.matcher(Column.unaccentedKeyOf(units.name())).replaceFirst("$1 $2"));
        Optional<Term> named = subject.quantity();
        sheet.table().columns().stream()
                .filter(column -> sheet.ownHeading(column).quantity().isPresent() && !unitColumns.containsKey(column))
                .filter(column ->
                        named.isEmpty() || named.equals(sheet.ownHeading(column).quantity()))
                .filter(column -> sheet.mostly(
                        units,
                        row -> sheet.ownHeading(column)
                                .in(parse(row.text(units)))
                                .isPresent()))
                .min(Comparator.comparing((Column column) -> column.index() > units.index())
                        .thenComparing(column -> Math.abs(column.index() - units.index())))
                .filter(column -> !isSettled(column))
                .ifPresent(column -> {
                    unitColumns.put(column, units);
                    sheet.passOver(units);
                    sheet.note("The unit of " + Excerpt.of(column.name()) + " was taken from "
                            + Excerpt.of(units.name()) + ".");
                });
    }

    private boolean isSettled(Column column) {
        return sheet.chosen(column).map(Sheet.Use::unit).isPresent();
    }

    private Heading parse(String text) {
        return parsed.computeIfAbsent(text, Heading::of);
    }

    Heading heading(Column column) {
        return stated.computeIfAbsent(column, this::read).heading();
    }

    boolean differ(Column column) {
        return stated.computeIfAbsent(column, this::read).byRow();
    }

    private Stated read(Column column) {
        Heading own = sheet.ownHeading(column);
        Heading titled = own.quantity().isEmpty() || isSettled(column) ? own : titled(column, own);
        Set<Optional<Heading>> found = new HashSet<>();
        boolean bare = false;
        for (Row row : sheet.table().rows()) {
            String unit = text(column, row);
            if (unit.isEmpty()) {
                bare = bare || !row.isMissing(column);
            } else if (!row.isMissing(column)) {
                found.add(titled.in(parse(unit)));
            }
        }
        // A column of units is often left empty beside a total, or filled on the first row alone.
        if (bare && !unitColumns.containsKey(column)) {
            found.add(Optional.of(titled));
        }
        return of(column, titled, found);
    }

    private Stated of(Column column, Heading titled, Set<Optional<Heading>> found) {
        if (found.size() > 1 || found.contains(Optional.<Heading>empty())) {
            sheet.note("The rows of " + Excerpt.of(column.name()) + " differ in unit, and each was read in its own.");
            return new Stated(titled, true);
        }
        Heading shared = found.stream().flatMap(Optional::stream).findFirst().orElse(titled);
        if (!shared.equals(titled) && !unitColumns.containsKey(column)) {
            sheet.note("The unit of " + Excerpt.of(column.name()) + " was taken from its cells: "
                    + Excerpt.of(text(column, sheet.sample(column).get(0))) + ".");
        }
        return new Stated(shared, false);
    }

    /** The unit that one row states for its figure; empty if none. A number format counts only if it suits. */
    String text(Column column, Row row) {
        Column units = unitColumns.get(column);
        if (!row.writtenUnit(column).isEmpty()) {
            return (row.writtenUnit(column) + " " + (units == null ? "" : row.text(units))).strip();
        }
        if (units != null && !row.isMissing(units)) {
            return row.text(units);
        }
        String shown = row.shownUnit(column);
        return !shown.isEmpty()
                        && !isSettled(column)
                        && sheet.ownHeading(column).in(parse(shown)).isPresent()
                ? shown
                : "";
    }

    Heading heading(Column column, Row row) {
        String unit = differ(column) ? text(column, row) : "";
        return unit.isEmpty()
                ? heading(column)
                : heading(column)
                        .in(parse(unit))
                        .orElseThrow(() ->
                                row.invalid(column, Excerpt.of(unit) + " is not a unit that this column can be in"));
    }

    /** A heading of lines above thousands of them outranks a title. */
    private boolean isInSingleLines(Column column, Heading own) {
        return own.has(Term.LINES) && sheet.median(column) >= 1000;
    }

    /** A title that names the quantity gives it its unit. One that names only a unit may speak of something else. */
    private Heading titled(Column column, Heading own) {
        for (String clause : titles.stream()
                .filter(title -> title.length() <= LONGEST_TITLE)
                .flatMap(CLAUSES::splitAsStream)
                .toList()) {
            Matcher marker = BEFORE_UNIT.matcher(clause);
            while (marker.find()) {
                Heading unit = parse(clause.substring(marker.end()));
                Optional<Heading> joined = own.in(unit).filter(found -> !found.equals(own));
                String subject = clause.substring(0, marker.start());
                boolean named = parse(subject).has(own.quantity().orElseThrow())
                        || (ANY_FIGURE.matcher(subject).find()
                                && unit.quantity().equals(own.quantity()));
                if (joined.isPresent() && named && !isInSingleLines(column, own)) {
                    sheet.note("The unit of " + Excerpt.of(column.name()) + " was taken from the title "
                            + Excerpt.of(clause.strip()) + ". Option: columns.");
                    return joined.get();
                }
                if (joined.isPresent()
                        && (named || !parse(subject).has(Term.SIZE, Term.EFFORT, Term.RATE, Term.SCHEDULE))) {
                    sheet.note("The title " + Excerpt.of(clause.strip()) + " names a unit, which was not applied to "
                            + Excerpt.of(column.name()) + ". The columns option can give it one.");
                }
            }
        }
        return own;
    }
}
