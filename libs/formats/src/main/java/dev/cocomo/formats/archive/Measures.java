package dev.cocomo.formats.archive;

import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.table.Row;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.parameters.Parameters;
import dev.cocomo.model.project.Size;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The size and effort columns. Where a heading names no unit, the unit is the one that makes productivity plausible. */
final class Measures {

    /** In lines per person-month. */
    private static final Band POSSIBLE = new Band(10, 10_000);

    private static final Band USUAL = new Band(40, 2500);
    /** In lines, for the middle project of an archive. */
    private static final Band PROJECT_SIZE = new Band(200, 5e6);

    private final Column size;
    private final Column effort;
    private final Backfiring backfiring;
    private final double hours;
    private final Units units;

    private record Band(double least, double most) {
        boolean holds(double value) {
            return value >= least && value <= most;
        }
    }

    /** One way to read the two columns, with the median size and productivity that it gives. */
    private record Units(SizeUnit size, EffortUnit effort, double sloc, double slocPerPm) {
        String described() {
            return Words.of(size) + " and " + Words.of(effort) + " (" + productivity() + ")";
        }

        String productivity() {
            return String.format(Locale.ROOT, slocPerPm < 10 ? "%.2f" : "%,.0f", slocPerPm) + " lines a person-month";
        }
    }

    Measures(ColumnRoles roles, ArchiveOptions options) {
        size = roles.require("size", options.sizeColumn(), Headings.SIZE, "SLOC, KSLOC or function points");
        effort = roles.require("effort", options.effortColumn(), Headings.EFFORT, "effort, person-months or hours");
        if (size.equals(effort)) {
            throw new InvalidInputException("effortColumn", "must not be the size column");
        }
        backfiring = new Backfiring(roles, options);
        hours = Objects.requireNonNullElse(options.hoursPerPersonMonth(), Parameters.STANDARD_HOURS);
        units = decide(roles, options);
        roles.take(size, "size", Words.of(units.size()));
        roles.take(effort, "effort", Words.of(units.effort()));
        if (units.effort().dependsOnHours() && options.hoursPerPersonMonth() == null) {
            roles.assume("A person-month was taken as 152 hours, or 19 days of 8. Option: hoursPerPersonMonth.");
        }
        if (Headings.matches(Headings.ADJUSTED_POINTS, size.key())) {
            roles.assume(
                    "The adjusted function points of " + Excerpt.of(size.name()) + " stand in for unadjusted ones.");
        }
    }

    private Units decide(ColumnRoles roles, ArchiveOptions options) {
        List<SizeUnit> sizeUnits = Optional.ofNullable(options.sizeUnit())
                .or(() -> Headings.sizeUnit(size))
                .map(List::of)
                .orElse(List.of(SizeUnit.SLOC, SizeUnit.KSLOC));
        List<EffortUnit> effortUnits = Optional.ofNullable(options.effortUnit())
                .or(() -> Headings.effortUnit(effort))
                .map(List::of)
                .orElse(List.of(EffortUnit.PERSON_MONTHS, EffortUnit.HOURS));
        List<Row> rows = roles.sample(effort).stream().filter(this::isMeasured).toList();
        if (rows.isEmpty()) {
            // Every row is about to be refused, each with its own reason.
            return new Units(sizeUnits.get(0), effortUnits.get(0), 0, 0);
        }
        List<Units> readings = new ArrayList<>();
        sizeUnits.forEach(one -> effortUnits.forEach(other -> readings.add(reading(rows, one, other))));
        if (readings.size() == 1) {
            if (!POSSIBLE.holds(readings.get(0).slocPerPm())) {
                roles.assume("The units " + readings.get(0).described()
                        + " give an implausible productivity. Options: sizeUnit, effortUnit.");
            }
            return readings.get(0);
        }
        Units chosen = mostPlausible(readings, sizeUnits.size() > 1);
        if (sizeUnits.size() > 1) {
            roles.assume(guess(size, chosen.size(), chosen, "sizeUnit"));
        }
        if (effortUnits.size() > 1) {
            roles.assume(guess(effort, chosen.effort(), chosen, "effortUnit"));
        }
        return chosen;
    }

    private static String guess(Column column, Enum<?> unit, Units chosen, String option) {
        return Excerpt.of(column.name()) + " names no unit and was read as " + Words.of(unit)
                + ", which gives a plausible median of " + chosen.productivity() + ". Option: " + option + ".";
    }

    private Units mostPlausible(List<Units> readings, boolean sizeInDoubt) {
        for (Band band : List.of(POSSIBLE, USUAL)) {
            List<Units> plausible = readings.stream()
                    .filter(one -> band.holds(one.slocPerPm()) && (!sizeInDoubt || PROJECT_SIZE.holds(one.sloc())))
                    .toList();
            if (plausible.size() == 1) {
                return plausible.get(0);
            }
        }
        throw new InvalidInputException(
                sizeInDoubt ? "sizeUnit" : "effortUnit",
                "the units of " + Excerpt.of(size.name()) + " and " + Excerpt.of(effort.name())
                        + " cannot be told from the figures; set the sizeUnit and effortUnit options. They could be "
                        + String.join(
                                ", or ", readings.stream().map(Units::described).toList()));
    }

    private Units reading(List<Row> rows, SizeUnit sizeUnit, EffortUnit effortUnit) {
        return new Units(
                sizeUnit,
                effortUnit,
                median(rows, row -> sloc(row, sizeUnit)),
                median(rows, row -> sloc(row, sizeUnit) / effortUnit.personMonths(effortFigure(row), hours)));
    }

    private static double median(List<Row> rows, ToDoubleFunction<Row> figure) {
        return rows.stream().mapToDouble(figure).sorted().toArray()[rows.size() / 2];
    }

    private double sloc(Row row, SizeUnit unit) {
        return switch (unit) {
            case SLOC -> sizeFigure(row);
            // In decimal, so that 16.1 KSLOC is 16,100 lines and not a hair more.
            case KSLOC -> BigDecimal.valueOf(sizeFigure(row)).movePointRight(3).doubleValue();
            case FUNCTION_POINTS -> sizeFigure(row) * backfiring.slocPerPoint(row);
        };
    }

    private boolean isMeasured(Row row) {
        try {
            return sizeFigure(row) > 0 && effortFigure(row) > 0;
        } catch (InvalidInputException e) {
            return false;
        }
    }

    /** Whether a row's size and effort are both the sums of those of three or more others. */
    boolean sums(Row row, List<Row> others) {
        List<Row> measured = others.stream().filter(this::isMeasured).toList();
        return measured.size() >= 3
                && isMeasured(row)
                && Stream.<ToDoubleFunction<Row>>of(this::sizeFigure, this::effortFigure)
                        .allMatch(figure ->
                                Math.abs(measured.stream().mapToDouble(figure).sum() / figure.applyAsDouble(row) - 1)
                                        < 1e-4);
    }

    /** The size as written, in whatever unit. */
    double sizeFigure(Row row) {
        return positive(row, size, "size");
    }

    /** The effort as written, in whatever unit. */
    double effortFigure(Row row) {
        return positive(row, effort, "actual effort");
    }

    private static double positive(Row row, Column column, String what) {
        double figure = row.number(column).orElseThrow(() -> row.invalid(column, "the " + what + " is missing"));
        if (figure <= 0) {
            throw row.invalid(column, "the " + what + " must be above 0, not " + Excerpt.of(row.text(column)));
        }
        return figure;
    }

    Size size(Row row) {
        return units.size() == SizeUnit.FUNCTION_POINTS
                ? Size.ZERO.withFunctionPoints(backfiring.functionPoints(row, sizeFigure(row)))
                : Size.ofSloc(sloc(row, units.size()));
    }

    boolean hasEffort(Row row) {
        return !row.isMissing(effort);
    }

    double personMonths(double effortFigure) {
        return units.effort().personMonths(effortFigure, hours);
    }

    boolean countsHours() {
        return units.effort().dependsOnHours();
    }
}
