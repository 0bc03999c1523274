package dev.cocomo.formats.sheet;

import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.table.Row;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.parameters.FunctionType;
import dev.cocomo.model.project.Complexity;
import dev.cocomo.model.project.CountedFunction;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A sheet whose rows are single functions, or the counts of each type of function. */
final class FunctionRows {
    static final Pattern HEADINGS = Pattern.compile(
            "(?:function)?type|tipo|dets?|ftrs?|rets?|complexity|complexidade|count|weight|low|simple|average|medium|high|complex");

    private static final Pattern PRODUCT = Pattern.compile("(\\d{1,9}) ?[x\u00D7*] ?(\\d{1,9})(?: ?= ?\\d{1,12})?");
    private static final Map<FunctionType, double[]> WEIGHTS = Stream.of(FunctionType.values())
            .collect(Collectors.toMap(
                    type -> type,
                    type -> Stream.of(Complexity.values())
                            .mapToDouble(level -> FunctionTally.weight(type, level))
                            .toArray()));

    private final Sheet sheet;
    private final Column type;
    private final Map<Complexity, Column> levels = new EnumMap<>(Complexity.class);
    private final Optional<Column> dataElements;
    private final List<Column> files;
    private final Optional<Column> complexity;
    private final Optional<Column> count;
    private final Optional<Column> weight;
    private final Optional<Column> points;
    private final Optional<Column> name;

    private FunctionRows(Sheet sheet, Column type, Optional<Column> statedPoints) {
        this.sheet = sheet;
        this.type = type;
        sheet.take(type, "function-type", null);
        findLevels();
        dataElements = sheet.take("dets?|der|td|dataelements?(?:types?)?(?:dets?)?", "DET");
        files = Stream.of(
                        sheet.take(
                                "ftrs?(?:rets?)?|rets?ftrs?|alr|ar(?:tr)?|file(?:type)?sreferenced(?:ftrs?)?", "FTR"),
                        sheet.take("rets?|rlr|tr|record(?:element)?types?(?:rets?)?", "RET"))
                .flatMap(Optional::stream)
                .toList();
        complexity = sheet.take(
                "(?:resulting|functional)?complexity(?:level|rating)?|complexidade|complejidad", "complexity");
        count = sheet.take("(?:estimated)?count|number|quantity|qty|quantidade|cantidad", "count");
        weight = sheet.take("(?:average|avg)?weight(?:ing)?(?:factor)?|peso", "weight");
        points = statedPoints.or(
                () -> sheet.take("(?:weighted|sub)?total(?:u?fps?|points)?|points|score|weighted", "size"));
        points.ifPresent(column -> sheet.take(column, ColumnRole.SIZE, "function-points"));
        name = sheet.take(
                "function(?:name|component)?|name|(?:elementary)?process|transaction|component|description",
                "function-name");
    }

    /** A table of modules may have a column of types too, but then it has their points and nothing to count them from. */
    static Optional<FunctionRows> find(Sheet sheet, Optional<Column> points) {
        Optional<Column> type = sheet
                .candidates(column ->
                        sheet.isChosen(column) ? sheet.key(column).equals("functiontype") : listsTypes(sheet, column))
                .stream()
                .findFirst();
        boolean modules = points.isPresent()
                && sheet.table()
                        .column("language", "SLOC per FP", "SLOC per function point")
                        .isPresent()
                && sheet.table()
                        .column("DET", "complexity", "count", "low", "simple")
                        .isEmpty();
        return type.filter(column -> sheet.isChosen(column) || !modules)
                .map(column -> new FunctionRows(sheet, column, points));
    }

    /** Lines for totals and adjustments can outnumber the five types. */
    private static boolean listsTypes(Sheet sheet, Column column) {
        Set<FunctionType> types = EnumSet.noneOf(FunctionType.class);
        sheet.sample(column).forEach(row -> FunctionNames.type(row.text(column)).ifPresent(types::add));
        return types.size() >= 4
                || (!types.isEmpty()
                        && !sheet.key(column).matches("module|name|project")
                        && sheet.mostly(
                                column,
                                row -> FunctionNames.type(row.text(column)).isPresent()));
    }

    /** Textbooks print the weights under Low, Average and High, where a worksheet has the counts. */
    private void findLevels() {
        for (Column column : sheet.open()) {
            FunctionNames.complexity(sheet.key(column).replaceFirst("^(?:weighting|weight)(?:factors?)?", ""))
                    .ifPresent(level -> levels.putIfAbsent(level, column));
        }
        boolean weights = levels.size() == Complexity.values().length
                && levels.values().stream().noneMatch(sheet::isChosen)
                && sheet.table().rows().stream()
                        .allMatch(row -> FunctionNames.type(row.text(type))
                                .map(found -> levels.entrySet().stream()
                                        .allMatch(level ->
                                                Sheet.figure(row, level.getValue()) == weight(found, level.getKey())))
                                .orElse(true));
        levels.forEach((level, column) -> sheet.take(column, weights ? "ignored" : Words.of(level), null));
        if (weights) {
            sheet.note("The columns for low, average and high hold the standard weights, and were not read as counts.");
            levels.clear();
        }
    }

    private static double weight(FunctionType type, Complexity level) {
        return Objects.requireNonNull(WEIGHTS.get(type))[level.ordinal()];
    }

    /** Whether the row is a function or a count, and not a total, a heading or an adjustment. */
    boolean counts(Row row) {
        return FunctionNames.type(row.text(type)).isPresent() && !namesTotal(row);
    }

    private boolean namesTotal(Row row) {
        return name.filter(column -> Totals.isNamed(row.text(column))).isPresent();
    }

    FunctionTally tally(List<Row> rows) {
        FunctionTally tally = new FunctionTally();
        rows.forEach(row -> add(tally, row));
        return tally;
    }

    private void add(FunctionTally tally, Row row) {
        FunctionType kind = FunctionNames.type(row.text(type)).orElseThrow();
        double times = number(row, count).orElse(1);
        Optional<Column> referenced = referenced(row, kind);
        Optional<Complexity> level = complexity.flatMap(column -> FunctionNames.complexity(row.text(column)));
        if (times == 1 && number(row, dataElements).orElse(0) > 0 && referenced.isPresent()) {
            tally.add(new CountedFunction(
                    name.flatMap(row::value)
                            .map(text -> text.substring(0, Math.min(text.length(), Checks.LONGEST_NAME)))
                            .orElse(null),
                    kind,
                    (int) number(row, dataElements).orElseThrow(),
                    (int) number(row, referenced).orElseThrow()));
        } else if (!levels.isEmpty()) {
            levels.forEach((each, column) -> tally.add(kind, each, countIn(row, column, weight(kind, each))));
        } else if (level.isPresent()) {
            tally.add(kind, level.get(), times);
        } else if (number(row, points).isPresent()) {
            tally.add(number(row, points).orElseThrow());
        } else if (number(row, weight).isPresent()) {
            tally.add(times * number(row, weight).orElseThrow());
        } else if (number(row, count).isPresent() || name.isPresent()) {
            sheet.note("Functions of no stated complexity were taken as average.");
            tally.add(kind, Complexity.AVERAGE, times);
        } else {
            throw row.invalid(
                    type, "has no count, complexity or points beside it, only the standard weights if anything");
        }
    }

    /** Files count their record types, and transactions the files that they touch. */
    private Optional<Column> referenced(Row row, FunctionType kind) {
        List<Column> filled = files.stream().filter(row::isNumber).toList();
        boolean data = kind == FunctionType.ILF || kind == FunctionType.EIF;
        return filled.isEmpty() ? Optional.empty() : Optional.of(filled.get(data ? filled.size() - 1 : 0));
    }

    private static OptionalDouble number(Row row, Optional<Column> column) {
        return column.filter(row::isNumber).map(row::number).orElse(OptionalDouble.empty());
    }

    /** A count, which may be written with its weight: {@code 5 x 3}. */
    private static double countIn(Row row, Column column, double weight) {
        Matcher product = PRODUCT.matcher(row.text(column));
        if (!product.matches()) {
            return row.number(column).orElse(0);
        }
        return Double.parseDouble(product.group(Double.parseDouble(product.group(2)) == weight ? 1 : 2));
    }

    /** Notes the rows that were left out, and any difference from the sheet's own points. */
    void check() {
        Map<Boolean, List<Row>> rows = sheet.table().rows().stream().collect(Collectors.partitioningBy(this::counts));
        List<Row> counted = rows.getOrDefault(true, List.of());
        List<Row> others = rows.getOrDefault(false, List.of());
        sheet.noteRows(others, "Left out, as naming no type of function");
        others.forEach(sheet::leaveOut);
        requireOneTable(counted, others);
        double read = counted.stream().mapToDouble(this::pointsOf).sum();
        if (points.isEmpty()) {
            checkStatedPoints(others, read);
        }
        points.ifPresent(column -> {
            double own = counted.stream()
                    .mapToDouble(row -> Sheet.figure(row, column))
                    .sum();
            List<Double> totals = others.stream()
                    .filter(row -> sheet.table().columns().stream().anyMatch(any -> Totals.isMentioned(row.text(any))))
                    .map(row -> Sheet.figure(row, column))
                    .filter(total -> total > 0)
                    .toList();
            double stated =
                    totals.isEmpty() || totals.contains(own) || totals.stream().reduce(0.0, Double::sum) == own
                            ? own
                            : Collections.max(totals);
            if (stated > 0 && Math.abs(stated - read) > 0.01) {
                sheet.note("The functions come to " + Words.number(read) + " unadjusted points, where "
                        + Excerpt.of(column.name()) + " gives " + Words.number(stated) + ".");
            }
        });
    }

    /** Another header with functions on both sides of it may begin more functions, or the working of the same ones. */
    private void requireOneTable(List<Row> counted, List<Row> others) {
        List<Column> numeric = Stream.concat(
                        Stream.of(count, weight, points, dataElements).flatMap(Optional::stream),
                        levels.values().stream())
                .toList();
        if (counted.isEmpty() || numeric.isEmpty()) {
            return;
        }
        int first = counted.get(0).rowNumber();
        int last = counted.get(counted.size() - 1).rowNumber();
        for (Row row : others) {
            int at = row.rowNumber();
            if (at > first
                    && at < last
                    && numeric.stream().allMatch(column -> !row.isMissing(column) && !row.isNumber(column))) {
                double above = counted.stream()
                        .filter(each -> each.rowNumber() < at)
                        .mapToDouble(this::pointsOf)
                        .sum();
                throw new InvalidInputException(
                        "skipRows",
                        "row " + at
                                + " heads a second table, which may count the same functions again. Set the skipRows option to "
                                + at + "- for the first table alone (" + Words.number(above) + " points), or to " + at
                                + " to add both ("
                                + Words.number(counted.stream()
                                        .mapToDouble(this::pointsOf)
                                        .sum()) + ")");
            }
        }
    }

    /** Without a column of points, a row such as {@code UFP 295} is the sheet's own result. */
    private void checkStatedPoints(List<Row> others, double read) {
        List<Column> columns = sheet.table().columns();
        List<Double> stated = others.stream()
                .filter(row -> columns.stream()
                        .map(column -> Heading.of(row.text(column)))
                        .anyMatch(label -> label.isFunctionPoints() && label.has(Term.RAW, Term.TOTAL)))
                .map(row -> columns.stream()
                        .map(column -> Sheet.figure(row, column))
                        .reduce(0.0, Math::max))
                .filter(figure -> figure > 0)
                .toList();
        if (!stated.isEmpty() && !stated.contains(read) && stated.stream().reduce(0.0, Double::sum) != read) {
            sheet.note("The functions come to " + Words.number(read)
                    + " unadjusted points, where the sheet's own total is " + Words.number(stated.get(0))
                    + ". The skipRows option leaves out rows that repeat others.");
        }
    }

    private double pointsOf(Row row) {
        try {
            return tally(List.of(row)).unadjusted();
        } catch (InvalidInputException e) {
            // The row is refused when its module is read.
            return 0;
        }
    }
}
