package dev.cocomo.formats.sheet;

import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.table.RawTable;
import dev.cocomo.formats.table.Row;
import dev.cocomo.formats.table.RowChoice;
import dev.cocomo.formats.table.Table;
import dev.cocomo.formats.table.TableOptions;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Spelling;
import dev.cocomo.model.rating.Rating;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table with its owner's choices, and an account of what each column was taken for and what was assumed. */
public final class Sheet {
    private static final int SAMPLE = 1000;
    private static final int LISTED = 30;

    private final RawTable raw;
    private final RawTable.Headed headed;
    private final List<ColumnRole> roles;
    private final Map<Column, Use> chosen = new HashMap<>();
    private final Map<Column, Use> taken = new HashMap<>();
    private final Map<Column, Heading> headings = new HashMap<>();
    private final Map<Column, String> keys = new HashMap<>();
    private final Set<Column> passedOver = new HashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<Integer> leftOut = new HashSet<>();
    private @Nullable StatedUnits units;

    /** A column's role, with its unit or the way it is written. */
    public record Use(String role, @Nullable String unit) {}

    public Sheet(RawTable raw, RowChoice rows, List<ColumnRole> roles) {
        this.raw = raw;
        this.roles = roles;
        headed = raw.headed(rows);
    }

    /** The records of a file, whose header has sizes or the headings that the caller knows by their keys. */
    public static RawTable records(byte[] bytes, TableOptions options, Predicate<String> known) {
        return new RawTable(
                bytes,
                options,
                new RawTable.Vocabulary(
                        key -> known.test(key) || SizeColumns.isKnown(key),
                        text -> Heading.of(text).isFigure(),
                        text -> Heading.of(text).isUnit(),
                        text -> Heading.of(text).isLines() || Heading.of(text).isRate()));
    }

    /** Applies choices written as {@link SheetOptions#columns} are. */
    public void choose(List<String> choices) {
        for (String choice : choices) {
            int equals = choice.lastIndexOf('=');
            String[] use = choice.substring(equals + 1).strip().split(":", 2);
            String name = oneOf(use[0], roles.stream().map(ColumnRole::name).toList(), "a role");
            List<String> known = roles.stream()
                    .filter(role -> role.name().equals(name))
                    .flatMap(role -> role.units().stream())
                    .toList();
            choose(
                    named("columns", choice.substring(0, equals).strip()),
                    new Use(name, use.length == 1 ? null : oneOf(use[1], known, "a unit of " + name)));
        }
    }

    public void choose(Column column, Use use) {
        chosen.put(column, use);
        headings.remove(column);
        units = null;
        keys.remove(column);
        if (use.role().equals(ColumnRole.IGNORE)) {
            take(column, "ignored", null);
        }
    }

    private static String oneOf(String given, List<String> known, String what) {
        return known.stream()
                .filter(name -> Column.keyOf(name).equals(Column.keyOf(given)))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "columns",
                        Excerpt.of(given) + " is not " + what
                                + (known.isEmpty()
                                        ? ", which has none"
                                        : "; give one of " + String.join(", ", known))));
    }

    /** The column that an option names, by its heading or its position. */
    public Column named(String option, String name) {
        Optional<Column> byPosition = table().columns().stream()
                .filter(column -> name.equals("#" + (column.index() + 1)))
                .findFirst();
        List<Column> alike = table().columnsNamed(name);
        List<Column> exact =
                alike.stream().filter(column -> column.name().equals(name)).toList();
        List<Column> found = exact.isEmpty() ? alike : exact;
        if (byPosition.isEmpty() && found.size() > 1) {
            throw new InvalidInputException(
                    option,
                    "several columns are headed " + Excerpt.of(name) + "; give a position, such as #"
                            + (found.get(0).index() + 1));
        }
        return byPosition
                .or(() -> found.stream().findFirst())
                .orElseThrow(() -> new InvalidInputException(
                        option,
                        "there is no column " + Excerpt.of(name)
                                + Spelling.didYouMean(
                                        name,
                                        table().columns().stream()
                                                .map(Column::name)
                                                .toList())));
    }

    /** The value of the columns option that gives this column this role, in quotation marks. */
    public String choice(Column column, String use) {
        return "\"" + address(column) + "=" + use + "\"";
    }

    String address(Column column) {
        boolean plain = column.name().matches("[\\p{L}\\p{N} ()_./-]{1,40}")
                && table().columnsNamed(column.name()).size() == 1;
        return plain ? column.name() : "#" + (column.index() + 1);
    }

    boolean offers(String role) {
        return roles.stream().anyMatch(each -> each.name().equals(role));
    }

    public Table table() {
        return headed.table();
    }

    public Optional<Use> chosen(Column column) {
        return Optional.ofNullable(chosen.get(column));
    }

    public boolean isChosen(Column column) {
        return chosen.containsKey(column);
    }

    /** The key of the role that the column was given, or else of its heading. */
    public String key(Column column) {
        return keys.computeIfAbsent(
                column, unused -> Column.keyOf(chosen(column).map(Use::role).orElse(column.name())));
    }

    /** What the column is, in the unit that the sheet states anywhere for all its rows. */
    public Heading heading(Column column) {
        return units().heading(column);
    }

    /** As {@link #heading(Column)}, in the row's own unit where the rows differ. */
    public Heading heading(Column column, Row row) {
        return units().heading(column, row);
    }

    public boolean differsInUnit(Column column) {
        return units().differ(column);
    }

    /** The unit that this row states for its figure; empty if none. */
    public String unitText(Column column, Row row) {
        return units().text(column, row);
    }

    /** The heading as written, with its cell in the row of units, and what any title says that rates are in. */
    public List<String> captions(Column column) {
        return Stream.concat(
                        Stream.of(column.name() + " " + unitCell(column)),
                        headed.titles().stream()
                                .filter(title -> title.contains(" in ")
                                        && Heading.of(title).has(Term.RATE))
                                .map(title -> title.substring(title.lastIndexOf(" in "))))
                .toList();
    }

    /** Refuses a column in use whose rows differ in unit, unless it is one of those that are read row by row. */
    public void requireOneUnit(List<Column> byRow) {
        for (Column column : table().columns()) {
            if (use(column).filter(use -> !use.role().equals("ignored")).isPresent()
                    && !byRow.contains(column)
                    && differsInUnit(column)) {
                throw new InvalidInputException(
                        "columns",
                        "the rows of " + Excerpt.of(column.name())
                                + " differ in unit. Put them in one, or set the columns option to "
                                + choice(column, ColumnRole.IGNORE));
            }
        }
    }

    private StatedUnits units() {
        if (units == null) {
            units = new StatedUnits(this, headed.titles());
        }
        return units;
    }

    private String unitCell(Column column) {
        return column.index() < headed.units().size() ? headed.units().get(column.index()) : "";
    }

    /** What the column's role, heading and cell in the row of units say together. */
    Heading ownHeading(Column column) {
        return headings.computeIfAbsent(column, this::readHeading);
    }

    private Heading readHeading(Column column) {
        String unit = unitCell(column);
        Heading name = Heading.of(column.name());
        // A remark below SLOC changes nothing, but a strange unit below Size does.
        boolean remark = Heading.of(unit).has(Term.UNKNOWN)
                && (name.has(Term.LINES, Term.POINTS) || name.period().isPresent() || unit.equalsIgnoreCase("n/a"));
        Heading own = unit.isEmpty() || remark ? name : Heading.of(column.name() + " " + unit);
        return chosen(column)
                .map(use -> use.unit() == null
                        ? Heading.of(use.role()).inUnitOf(own)
                        : Heading.of(use.role() + " " + use.unit()))
                .orElse(own);
    }

    /** The columns that have no role yet. */
    public List<Column> open() {
        return table().columns().stream()
                .filter(column -> !taken.containsKey(column))
                .toList();
    }

    /** The open columns that fit. One that was given the role displaces those that merely look the part. */
    public List<Column> candidates(Predicate<Column> fits) {
        List<Column> fitting = open().stream().filter(fits).toList();
        return fitting.stream().anyMatch(this::isChosen)
                ? fitting.stream().filter(this::isChosen).toList()
                : fitting;
    }

    /** Takes the first open column whose key matches. */
    public Optional<Column> take(String keyPattern, String role) {
        Pattern pattern = Pattern.compile(keyPattern);
        Optional<Column> found = candidates(
                        column -> pattern.matcher(key(column)).matches())
                .stream()
                .findFirst();
        found.ifPresent(column -> take(column, role, null));
        return found;
    }

    public void take(Column column, String role, @Nullable String unit) {
        taken.put(column, new Use(role, unit));
    }

    /** Marks a column that stays open, and that a note already accounts for. */
    public void passOver(Column column) {
        passedOver.add(column);
    }

    /** The open columns that nothing has been said about. */
    public List<Column> leftovers() {
        return open().stream().filter(column -> !passedOver.contains(column)).toList();
    }

    public Optional<Use> use(Column column) {
        return Optional.ofNullable(taken.get(column));
    }

    /** Marks a row that is no data, such as a total. */
    public void leaveOut(Row row) {
        leftOut.add(row.rowNumber());
    }

    boolean isData(Row row) {
        return !leftOut.contains(row.rowNumber());
    }

    /** The rows that have not been left out. */
    public List<Row> rows() {
        return table().rows().stream().filter(this::isData).toList();
    }

    /** The first thousand rows with a value in this column, which is plenty to judge it by. */
    public List<Row> sample(Column column) {
        return table().rows().stream()
                .filter(row -> !row.isMissing(column))
                .limit(SAMPLE)
                .toList();
    }

    /** Whether the column has values, and at least half of them pass the test. */
    public boolean mostly(Column column, Predicate<Row> test) {
        List<Row> filled = sample(column);
        return !filled.isEmpty() && filled.stream().filter(test).count() * 2 >= filled.size();
    }

    public boolean holdsNumbers(Column column) {
        return mostly(column, row -> row.isNumber(column));
    }

    /** Whether the column holds ratings in words or letters. */
    public boolean holdsRatings(Column column) {
        return mostly(column, row -> {
            try {
                return !row.isNumber(column) && Rating.parse(row.text(column)).step() >= 0;
            } catch (InvalidInputException e) {
                return false;
            }
        });
    }

    /** The cell's number, or 0, for weighing evidence. Whoever reads the row reports what is wrong with it. */
    public static double figure(Row row, Column column) {
        try {
            return row.isNumber(column) ? row.number(column).orElse(0) : 0;
        } catch (InvalidInputException e) {
            return 0;
        }
    }

    /** The middle one of the column's figures above 0, or 0 if it has none. */
    public double median(Column column) {
        double[] figures = sample(column).stream()
                .mapToDouble(row -> figure(row, column))
                .filter(figure -> figure > 0)
                .sorted()
                .toArray();
        return figures.length == 0 ? 0 : figures[figures.length / 2];
    }

    /** The headings, for a message. */
    public String listing() {
        return table().columns().stream()
                .limit(LISTED)
                .map(column -> Excerpt.of(column.name()))
                .collect(Collectors.joining(", "));
    }

    public void note(String note) {
        notes.add(note);
    }

    /** Notes something that holds for these rows, if there are any. */
    public void noteRows(List<Row> rows, String what) {
        if (!rows.isEmpty()) {
            note(what
                    + (rows.size() == 1 ? ": row " : ": rows ")
                    + rows.stream()
                            .limit(LISTED)
                            .map(row -> String.valueOf(row.rowNumber()))
                            .collect(Collectors.joining(", "))
                    + (rows.size() > LISTED ? " and " + (rows.size() - LISTED) + " more." : "."));
        }
    }

    /** Ask last, since the spelling of numbers and dates is decided on first use. */
    public List<String> notes() {
        noteRows(
                rows().stream().filter(raw::isHidden).toList(),
                "Hidden in the workbook but counted, unless the skipRows option leaves them out");
        return Stream.concat(table().notes().stream(), notes.stream()).toList();
    }

    /** @param unused the role of a column that has none; empty if reading stopped before that was known */
    public SheetView view(String unused) {
        return SheetView.of(this, raw, headed.headerRow(), roles, unused);
    }
}
