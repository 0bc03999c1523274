package dev.cocomo.formats.archive;

import dev.cocomo.formats.sheet.Conversion;
import dev.cocomo.formats.sheet.Sheet;
import dev.cocomo.formats.sheet.SizeColumns;
import dev.cocomo.formats.sheet.SizeUnit;
import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.table.Row;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.parameters.Parameters;
import dev.cocomo.model.project.Size;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The size and effort columns. Where a heading names no unit, the unit is the only one that is plausible, or is asked. */
final class Measures {

    /** In lines per person-month. */
    private static final Band POSSIBLE = new Band(10, 10_000);

    private static final Band USUAL = new Band(40, 2500);
    /** For the middle project of an archive. */
    private static final Band PROJECT_LINES = new Band(200, 5e6);

    private static final Band PROJECT_POINTS = new Band(5, 10_000);
    /** The exponent of a project that is Nominal throughout. */
    private static final double NOMINAL_EXPONENT = 1.0997;

    private final Sheet sheet;
    private final SizeColumns sizes;
    private final Column size;
    private final Column effort;
    private final EffortColumns efforts;
    private final boolean countsHours;
    private final Backfiring backfiring;
    private final double hours;
    private final Units units;

    private record Band(double least, double most) {
        boolean holds(double value) {
            return value >= least && value <= most;
        }
    }

    /** One way to read the two columns, with the medians and the constant A that it gives. */
    private record Units(SizeUnit size, EffortUnit effort, double sloc, double slocPerPm, double a) {
        String described() {
            return Words.of(size) + " and " + Words.of(effort) + " (" + productivity()
                    + String.format(Locale.ROOT, a < 0.01 ? ", A about %.1e)" : ", A about %,.3f)", a);
        }

        String productivity() {
            return String.format(Locale.ROOT, slocPerPm < 10 ? "%.2f" : "%,.0f", slocPerPm) + " lines a person-month";
        }
    }

    Measures(Sheet sheet, ArchiveOptions options) {
        this.sheet = sheet;
        hours = Objects.requireNonNullElse(options.hoursPerPersonMonth(), Parameters.STANDARD_HOURS);
        backfiring = new Backfiring(sheet, options);
        efforts = new EffortColumns(sheet, hours, options.effortUnit());
        sizes = new SizeColumns(sheet, new Conversion(options.slocPerFunctionPoint(), backfiring::language), true);
        size = sizes.columns().stream()
                .findFirst()
                .orElseThrow(() -> missing("size", "SLOC, KSLOC or function points"));
        effort = efforts.columns().stream()
                .findFirst()
                .orElseThrow(() -> missing("effort", "effort, person-months or hours"));
        units = decide(options);
        sizes.settle(units.size());
        backfiring.beginNoting();
        if (!efforts.isConverted()) {
            sheet.take(effort, "effort", Words.of(units.effort()));
        }
        countsHours = units.effort().dependsOnHours() || efforts.countsHours();
        if (countsHours && options.hoursPerPersonMonth() == null) {
            sheet.note("A person-month was taken as 152 hours, or 19 days of 8. Option: hoursPerPersonMonth.");
        }
    }

    private InvalidInputException missing(String role, String examples) {
        String estimate = sheet.open().stream()
                .filter(column -> role.equals("effort") && sheet.heading(column).isEffort())
                .map(column -> " " + Excerpt.of(column.name()) + " is not what was spent.")
                .findFirst()
                .orElse("");
        return new InvalidInputException(
                role + "Column",
                "no column holds the " + role + "; head one " + examples + ", or name it with this option." + estimate
                        + " The columns are " + sheet.listing());
    }

    private Units decide(ArchiveOptions options) {
        List<SizeUnit> sizeUnits = Optional.ofNullable(options.sizeUnit())
                .map(List::of)
                .orElse(
                        sheet.sample(size).stream().allMatch(sizes::statesUnit)
                                ? sizes.possibleUnits().subList(0, 1)
                                : sizes.possibleUnits());
        Optional<EffortUnit> stated = efforts.unit();
        List<EffortUnit> effortUnits = stated.map(List::of).orElse(List.of(EffortUnit.PERSON_MONTHS, EffortUnit.HOURS));
        List<Row> rows = sheet.sample(effort).stream().filter(this::isMeasured).toList();
        if (rows.isEmpty()) {
            // Every row is about to be refused, each with its own reason.
            return new Units(sizeUnits.get(0), effortUnits.get(0), 0, 0, 0);
        }
        List<Units> readings = new ArrayList<>();
        sizeUnits.forEach(one -> effortUnits.forEach(other -> readings.add(reading(rows, one, other))));
        if (readings.size() == 1) {
            if (!POSSIBLE.holds(readings.get(0).slocPerPm())) {
                sheet.note("The units " + readings.get(0).described()
                        + " give an implausible productivity. Options: sizeUnit, effortUnit.");
            }
            return readings.get(0);
        }
        Units chosen = mostPlausible(rows, readings, sizeUnits.size() > 1, stated.isEmpty());
        if (sizeUnits.size() > 1) {
            sheet.note(guess(size, chosen.size(), chosen, "sizeUnit"));
        }
        if (stated.isEmpty()) {
            sheet.note(guess(effort, chosen.effort(), chosen, "effortUnit"));
        }
        return chosen;
    }

    private static String guess(Column column, Enum<?> unit, Units chosen, String option) {
        return Excerpt.of(column.name()) + " names no unit and was read as " + Words.of(unit)
                + ", which gives a plausible median of " + chosen.productivity() + ". Option: " + option + ".";
    }

    /** How well a reading fits is no evidence: a wrong unit only moves the constant A, and fits just as well. */
    private Units mostPlausible(List<Row> rows, List<Units> readings, boolean sizeInDoubt, boolean effortInDoubt) {
        List<Units> possible = new ArrayList<>(readings.stream()
                .filter(one -> POSSIBLE.holds(one.slocPerPm()) && (!sizeInDoubt || isProjectSized(one)))
                .toList());
        List<Units> usual =
                possible.stream().filter(one -> USUAL.holds(one.slocPerPm())).toList();
        if (usual.size() == 1) {
            return usual.get(0);
        }
        if (effortInDoubt && usual.isEmpty()) {
            // Person-months that give an unusually high productivity may be thousands of hours.
            List.copyOf(possible).stream()
                    .filter(one -> one.effort() == EffortUnit.PERSON_MONTHS && one.slocPerPm() > USUAL.most())
                    .forEach(one -> possible.add(reading(rows, one.size(), EffortUnit.THOUSAND_HOURS)));
        }
        if (possible.size() == 1) {
            return possible.get(0);
        }
        List<Units> offered = usual.size() > 1 ? usual : possible.isEmpty() ? readings : possible;
        throw new InvalidInputException(
                sizeInDoubt ? "sizeUnit" : "effortUnit",
                "the units of " + Excerpt.of(size.name()) + " and " + Excerpt.of(effort.name())
                        + " cannot be told from the figures; set the sizeUnit and effortUnit options. They could be "
                        + String.join(
                                ", or ", offered.stream().map(Units::described).toList()));
    }

    private boolean isProjectSized(Units reading) {
        return reading.size() == SizeUnit.FUNCTION_POINTS
                ? PROJECT_POINTS.holds(sheet.median(size))
                : PROJECT_LINES.holds(reading.sloc());
    }

    private Units reading(List<Row> rows, SizeUnit sizeUnit, EffortUnit effortUnit) {
        double[] sloc = rows.stream().mapToDouble(row -> sloc(row, sizeUnit)).toArray();
        double[] pm = rows.stream()
                .mapToDouble(row -> effortUnit.personMonths(effortFigure(row), hours))
                .toArray();
        double logA = IntStream.range(0, sloc.length)
                .filter(i -> sloc[i] > 0)
                .mapToDouble(i -> Math.log(pm[i]) - NOMINAL_EXPONENT * Math.log(sloc[i] / 1000))
                .average()
                .orElse(0);
        return new Units(
                sizeUnit,
                effortUnit,
                median(Arrays.stream(sloc)),
                median(IntStream.range(0, sloc.length).mapToDouble(i -> sloc[i] / pm[i])),
                Math.exp(logA));
    }

    private static double median(DoubleStream figures) {
        double[] sorted = figures.sorted().toArray();
        return sorted[sorted.length / 2];
    }

    private double sloc(Row row, SizeUnit unit) {
        try {
            return SizeColumns.lines(sizes.size(List.of(row), unit));
        } catch (InvalidInputException e) {
            return 0;
        }
    }

    private boolean isMeasured(Row row) {
        try {
            return sizeFigure(row) > 0 && effortFigure(row) > 0;
        } catch (InvalidInputException e) {
            return false;
        }
    }

    /** The columns that a total adds up. */
    List<Column> columns() {
        return Stream.concat(sizes.columns().stream(), efforts.columns().stream())
                .toList();
    }

    /** The columns whose rows may each have their own unit. */
    List<Column> readByRow() {
        return Stream.concat(sizes.main().stream(), efforts.columns().stream()).toList();
    }

    /** The first size that the row has, as written, in whatever unit. */
    double sizeFigure(Row row) {
        return positive(
                row,
                sizes.columns().stream()
                        .filter(column -> row.number(column).orElse(0) != 0)
                        .findFirst()
                        .orElse(size),
                "size");
    }

    /** The effort as written, in whatever unit. */
    double effortFigure(Row row) {
        return efforts.isConverted() ? efforts.figure(row) : positive(row, effort, "actual effort");
    }

    private static double positive(Row row, Column column, String what) {
        double figure = row.number(column).orElseThrow(() -> row.invalid(column, "the " + what + " is missing"));
        if (figure <= 0) {
            throw row.invalid(column, "the " + what + " must be above 0, not " + Excerpt.of(row.text(column)));
        }
        return figure;
    }

    Size size(Row row) {
        sizeFigure(row);
        return sizes.size(List.of(row), units.size());
    }

    boolean hasEffort(Row row) {
        return efforts.columns().stream().anyMatch(column -> !row.isMissing(column));
    }

    double personMonths(double effortFigure) {
        return units.effort().personMonths(effortFigure, hours);
    }

    boolean countsHours() {
        return countsHours;
    }
}
