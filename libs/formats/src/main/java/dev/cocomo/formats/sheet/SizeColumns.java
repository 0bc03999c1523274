package dev.cocomo.formats.sheet;

import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.table.Row;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Problem;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.project.Amount;
import dev.cocomo.model.project.LineKind;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Size;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The columns that size a module or a finished project. Of those that describe the same size, one is used. Lines and
 * points on one row are added only if the sheet's owner has given both the role.
 */
public final class SizeColumns {
    /** Lines that were worked out from points are often rounded. */
    private static final double DERIVED = 0.02;

    private final Sheet sheet;
    private final Optional<Column> main;
    /** Function points, where the main column holds lines. */
    private final Optional<Column> points;

    private final Optional<Column> stories;
    private final Optional<FunctionRows> functions;
    private final PointColumns pointColumns;
    private final OtherPoints otherPoints;
    private final Adaptation adaptation;

    /** @param finished true for an archive, whose lines were counted and so outrank any points */
    public SizeColumns(Sheet sheet, Conversion conversion, boolean finished) {
        this.sheet = sheet;
        SizeCandidates candidates = new SizeCandidates(sheet);
        Optional<Column> adapted = candidates.adapted();
        Optional<Column> lines = candidates.lines(adapted.isPresent());
        Optional<Column> total = candidates.functionPoints();
        if (lines.isPresent() && total.isPresent() && yields(lines.get(), total.get(), finished)) {
            candidates.passOver(lines.get(), total.get());
            lines = Optional.empty();
        }
        functions = lines.isPresent() || finished ? Optional.empty() : FunctionRows.find(sheet, total);
        main = functions.isPresent() ? Optional.empty() : lines.or(() -> total);
        points = lines.isPresent() ? total : Optional.empty();
        pointColumns = new PointColumns(sheet, conversion, main.isEmpty() && functions.isEmpty());
        boolean alone = points.isEmpty() && main.filter(sheet::differsInUnit).isEmpty();
        otherPoints = new OtherPoints(sheet, conversion, pointColumns, total, finished && alone);
        stories = finished && pointColumns.perStoryPoint().isEmpty() ? Optional.empty() : candidates.storyPoints();
        adaptation = adaptation(candidates, adapted);
        main.ifPresent(column ->
                sheet.take(column, ColumnRole.SIZE, statedUnit().map(Words::of).orElse(null)));
        stories.ifPresent(column -> sheet.take(column, ColumnRole.SIZE, "story-points"));
        points.ifPresent(column -> placePoints(candidates, column));
    }

    /** Equivalent lines already allow for adapted code and volatility, and a total may hold the adapted lines. */
    private Adaptation adaptation(SizeCandidates candidates, Optional<Column> adapted) {
        Optional<Column> unsure = main.filter(column ->
                !sheet.isChosen(column) && adapted.filter(sheet::isChosen).isEmpty());
        if (adapted.isPresent()
                && unsure.filter(column -> sheet.heading(column).has(Term.EQUIVALENT))
                        .isPresent()) {
            candidates.passOver(adapted.get(), main.orElseThrow());
            return new Adaptation(sheet, Optional.empty(), false);
        }
        if (adapted.isPresent()
                && unsure.filter(column -> sheet.heading(column).has(Term.TOTAL))
                        .isPresent()) {
            throw new InvalidInputException(
                    "columns",
                    Excerpt.of(main.orElseThrow().name()) + " may include the lines of "
                            + Excerpt.of(adapted.get().name())
                            + ". Add a column of new lines, or set the columns option to "
                            + sheet.choice(main.orElseThrow(), ColumnRole.SIZE) + " if they are all new, or to "
                            + sheet.choice(adapted.get(), ColumnRole.IGNORE) + " to count the total as new");
        }
        return new Adaptation(sheet, adapted, true);
    }

    private boolean yields(Column lines, Column total, boolean finished) {
        boolean vague = finished && !sheet.heading(lines).has(Term.LINES, Term.THOUSAND);
        return !sheet.isChosen(lines)
                && (sheet.isChosen(total) || (sheet.holdsNumbers(total) && (vague || !sheet.holdsNumbers(lines))));
    }

    private void placePoints(SizeCandidates candidates, Column column) {
        Column lines = main.orElseThrow();
        if (!sheet.isChosen(column) && sheet.sample(column).stream().allMatch(row -> Sheet.figure(row, lines) > 0)) {
            candidates.passOver(column, lines);
            return;
        }
        sheet.take(column, ColumnRole.SIZE, Words.of(sheet.heading(column).pointUnit()));
        if (!sheet.isChosen(column) && sheet.sample(column).stream().anyMatch(row -> Sheet.figure(row, lines) > 0)) {
            sheet.note(Excerpt.of(column.name()) + " was used only where " + Excerpt.of(lines.name()) + " is empty.");
        }
    }

    static boolean isKnown(String key) {
        Heading heading = Heading.of(key);
        return heading.isSize()
                || heading.isRatio()
                || (heading.functionType().isPresent() && key.length() <= 3)
                || FunctionRows.HEADINGS.matcher(key).matches();
    }

    public boolean isEmpty() {
        return columns().isEmpty()
                && functions.isEmpty()
                && pointColumns.perStoryPoint().isEmpty();
    }

    /** The columns of amounts, which a total adds up. */
    public List<Column> columns() {
        return Stream.concat(
                        Stream.of(main, points, adaptation.lines(), stories).flatMap(Optional::stream),
                        pointColumns.counts().stream())
                .toList();
    }

    /** The column whose unit the callers pass. */
    public Optional<Column> main() {
        return main;
    }

    public Optional<Column> language() {
        return pointColumns.language();
    }

    /** The unit of the main column, unless it is headed only {@code size} or {@code loc}. */
    public Optional<SizeUnit> statedUnit() {
        return unitOf(main.map(sheet::heading).orElse(Heading.of("sloc")));
    }

    private static Optional<SizeUnit> unitOf(Heading heading) {
        if (heading.isFunctionPoints()) {
            return Optional.of(heading.pointUnit());
        }
        if (heading.has(Term.THOUSAND)) {
            return Optional.of(SizeUnit.KSLOC);
        }
        boolean lines = heading.has(Term.LINES) ? !heading.has(Term.LOC) : !heading.has(Term.SIZE);
        return lines ? Optional.of(SizeUnit.SLOC) : Optional.empty();
    }

    /** Whether the row states the unit of its size, in a column whose rows differ. */
    public boolean statesUnit(Row row) {
        return main.filter(column -> sheet.differsInUnit(column)
                        && !sheet.unitText(column, row).isEmpty())
                .isPresent();
    }

    private SizeUnit unitOf(Row row, SizeUnit otherwise) {
        if (!statesUnit(row)) {
            return otherwise;
        }
        Heading heading = sheet.heading(main.orElseThrow(), row);
        if (heading.isStoryPoints()) {
            throw row.invalid(main.orElseThrow(), "story points need a column of their own");
        }
        return unitOf(heading).orElse(SizeUnit.SLOC);
    }

    /** The units that the main column could be in. */
    public List<SizeUnit> possibleUnits() {
        boolean lines = points.isPresent()
                || main.filter(column -> sheet.heading(column).has(Term.LINES, Term.CODE))
                        .isPresent();
        return statedUnit()
                .map(List::of)
                .orElse(
                        lines
                                ? List.of(SizeUnit.SLOC, SizeUnit.KSLOC)
                                : List.of(SizeUnit.SLOC, SizeUnit.KSLOC, SizeUnit.FUNCTION_POINTS));
    }

    /** Records the main column's unit, and notes what its points stand in for. */
    public void settle(SizeUnit unit) {
        main.ifPresent(
                column -> sheet.take(column, ColumnRole.SIZE, sheet.differsInUnit(column) ? null : Words.of(unit)));
        functions.ifPresent(FunctionRows::check);
        Stream.of(main, points)
                .flatMap(Optional::stream)
                .filter(column -> sheet.use(column).isPresent())
                .forEach(column -> {
                    Heading heading = sheet.heading(column);
                    if (heading.has(Term.ADJUSTED) && !heading.has(Term.RAW, Term.USE_CASE)) {
                        sheet.note("The adjusted function points of " + Excerpt.of(column.name())
                                + " stand in for unadjusted ones.");
                    }
                });
    }

    /** Whether the lines are logical or physical, if their heading says. */
    public Optional<LineKind> lineKind() {
        return main.map(sheet::heading)
                .filter(heading -> heading.has(Term.LOGICAL, Term.PHYSICAL))
                .map(heading -> heading.has(Term.LOGICAL) ? LineKind.LOGICAL : LineKind.PHYSICAL);
    }

    /** True where a row is a function or a count of them, so that many rows make one module. */
    public boolean listsFunctions() {
        return functions.isPresent();
    }

    public boolean hasSize(Row row) {
        return functions
                .map(rows -> rows.counts(row))
                .orElseGet(() -> Stream.concat(columns().stream(), pointColumns.perStoryPoint().stream())
                        .anyMatch(column -> !row.isMissing(column)));
    }

    /** The size of one row or, if it {@link #listsFunctions lists functions}, of several. */
    public Size size(List<Row> rows, SizeUnit unit) {
        return size(rows, unit, false);
    }

    private Size size(List<Row> rows, SizeUnit ofColumn, boolean adding) {
        Row row = rows.get(0);
        SizeUnit unit = unitOf(row, ofColumn);
        try {
            double figure = number(row, main);
            boolean inPoints = unit.isPoints();
            double lines = inPoints ? 0 : scaled(figure, unit == SizeUnit.KSLOC);
            double total = inPoints ? figure : counts(points, lines, adding) ? number(row, points) : 0;
            SizeUnit kind = inPoints
                    ? unit
                    : points.map(column -> sheet.heading(column).pointUnit()).orElse(SizeUnit.FUNCTION_POINTS);
            FunctionTally tally = functions
                    .map(list -> list.tally(rows))
                    .orElseGet(() -> pointColumns.tally(row, kind == SizeUnit.FUNCTION_POINTS ? total : 0));
            Amount perStory = PointColumns.amount(row, pointColumns.perStoryPoint());
            Size size = new Size(
                    Amount.of(lines),
                    adaptation.revl(row),
                    pointColumns.converted(tally, row),
                    adaptation.code(row),
                    perStory,
                    perStory == null || counts(stories, figure, adding) ? PointColumns.amount(row, stories) : null,
                    null);
            return otherPoints.addTo(size, kind, total, row);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.problems().stream()
                    .map(problem -> located(problem, row, unit))
                    .toList());
        }
    }

    private boolean counts(Optional<Column> column, double beside, boolean adding) {
        return beside == 0 || adding || column.filter(sheet::isChosen).isPresent();
    }

    private Problem located(Problem problem, Row row, SizeUnit unit) {
        if (problem.field().startsWith("row ") || problem.field().matches("language|slocPerFunctionPoint")) {
            return problem;
        }
        Optional<Column> column = switch (problem.field()) {
            case "newSloc" -> main;
            case "unadjusted" -> unit.isPoints() ? main : points;
            case "points" -> unit == SizeUnit.COSMIC_POINTS ? main : stories;
            default -> adaptation.column(problem.field());
        };
        String place = column.map(found -> "column " + found.name()).orElse(problem.field());
        return new Problem("row " + row.rowNumber() + ", " + place, problem.message());
    }

    /** Asks whether points add to the lines beside them, unless the lines were plainly worked out from the points. */
    public void requireOneMeasure(List<Row> rows, SizeUnit unit) {
        if (main.isEmpty() || sheet.isChosen(main.get())) {
            return;
        }
        Column lines = main.get();
        for (Column other : Stream.of(
                        points,
                        stories.filter(any -> pointColumns.perStoryPoint().isPresent()))
                .flatMap(Optional::stream)
                .filter(column -> !sheet.isChosen(column))
                .toList()) {
            List<Row> both = rows.stream()
                    .filter(row -> Sheet.figure(row, lines) > 0 && Sheet.figure(row, other) > 0)
                    .toList();
            double alone = total(both, unit, false);
            double added = total(both, unit, true);
            // Points with nothing to convert them by cannot be meant to add.
            if (both.isEmpty()
                    || added == 0
                    || Math.abs(added / alone - 2) <= DERIVED
                    || isProportional(both, lines, other)) {
                if (!both.isEmpty() && stories.equals(Optional.of(other))) {
                    sheet.note(Excerpt.of(other.name()) + " was used only where " + Excerpt.of(lines.name())
                            + " is empty.");
                }
                continue;
            }
            throw new InvalidInputException(
                    "columns",
                    "row " + both.get(0).rowNumber() + " has both " + Excerpt.of(lines.name()) + " and "
                            + Excerpt.of(other.name()) + ", which may be two parts or the same size twice. Set the"
                            + " columns option to " + sheet.choice(other, ColumnRole.IGNORE) + " ("
                            + shown(total(rows, unit, false))
                            + "), to " + sheet.choice(lines, ColumnRole.IGNORE) + " (" + shown(added - alone)
                            + " on such rows), or to add them \"" + sheet.address(lines) + "=size,"
                            + sheet.address(other)
                            + "=size\" (" + shown(total(rows, unit, true)) + ")");
        }
    }

    private static boolean isProportional(List<Row> rows, Column lines, Column points) {
        double[] ratios = rows.stream()
                .mapToDouble(row -> Sheet.figure(row, lines) / Sheet.figure(row, points))
                .sorted()
                .toArray();
        return rows.stream()
                                .mapToDouble(row -> Sheet.figure(row, points))
                                .distinct()
                                .count()
                        > 1
                && ratios[ratios.length - 1] / ratios[0] <= 1 + DERIVED;
    }

    /** The new lines of these rows, with those that their points make. A row that cannot be read adds nothing. */
    private double total(List<Row> rows, SizeUnit unit, boolean adding) {
        return rows.stream()
                .mapToDouble(row -> {
                    try {
                        return lines(size(List.of(row), unit, adding)
                                .withAdapted(List.of())
                                .withRevl(0));
                    } catch (InvalidInputException e) {
                        return 0;
                    }
                })
                .sum();
    }

    public static String shown(double lines) {
        return String.format(Locale.ROOT, "%,.0f lines", lines);
    }

    /** The equivalent lines under COCOMO II.2000, or 0 if it cannot tell. */
    public static double lines(Size size) {
        try {
            return Estimator.estimate(Project.of("size", ProjectModule.of("size", size)), Models.cocomo2000())
                    .sloc();
        } catch (InvalidInputException e) {
            return 0;
        }
    }

    private static double number(Row row, Optional<Column> column) {
        return column.map(found -> row.number(found).orElse(0)).orElse(0.0);
    }

    /** In decimal, so that 16.1 KSLOC is 16,100 lines and not a hair more. */
    static double scaled(double figure, boolean thousands) {
        return thousands ? BigDecimal.valueOf(figure).movePointRight(3).doubleValue() : figure;
    }
}
