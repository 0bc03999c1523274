package dev.cocomo.formats.sheet;

import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.table.Row;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.parameters.QsmTable;
import dev.cocomo.model.project.Amount;
import dev.cocomo.model.project.CosmicPoints;
import dev.cocomo.model.project.FunctionPoints;
import dev.cocomo.model.project.Size;
import dev.cocomo.model.project.UseCasePoints;
import dev.cocomo.model.sizing.CosmicSizing;
import dev.cocomo.model.sizing.FunctionPointSizing;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** COSMIC and use-case points, and the columns that complete them or turn them into lines. */
final class OtherPoints {
    /**
     * An archive in use-case points alone needs only some fixed ratio, which its constant A absorbs. This one leaves A
     * near the published value at Karner's 20 hours a point.
     */
    private static final double LINES_AS_A_UNIT = 35;

    private final Sheet sheet;
    private final Conversion conversion;
    private final PointColumns pointColumns;
    private final boolean anyRatioServes;
    private final Optional<Column> perCosmicPoint;
    private final Optional<Column> perUseCasePoint;
    private Optional<Column> actors = Optional.empty();
    private Optional<Column> technical = Optional.empty();
    private Optional<Column> environment = Optional.empty();

    /**
     * @param total the column of points that is in use, of whatever kind
     * @param anyRatioServes true for an archive that has no other size
     */
    OtherPoints(
            Sheet sheet,
            Conversion conversion,
            PointColumns pointColumns,
            Optional<Column> total,
            boolean anyRatioServes) {
        this.sheet = sheet;
        this.conversion = conversion;
        this.pointColumns = pointColumns;
        this.anyRatioServes = anyRatioServes;
        perCosmicPoint = pointColumns.ratio(SizeUnit.COSMIC_POINTS, "sloc-per-cosmic-point");
        perUseCasePoint = pointColumns.ratio(SizeUnit.USE_CASE_POINTS, "sloc-per-use-case-point");
        total.ifPresent(this::findUseCaseParts);
    }

    /** By the heading as written, since a role does not say whether points are adjusted. */
    private void findUseCaseParts(Column total) {
        Heading heading = Heading.of(total.name());
        String name = Excerpt.of(total.name());
        if (heading.has(Term.WITHOUT_ACTORS)) {
            actors = numbers("UAW");
            sheet.note(actors.map(column -> Excerpt.of(column.name()) + " was added to " + name + ".")
                    .orElse(name + " leaves out the actors, so the size is a little low. Add a column UAW."));
        } else if (heading.has(Term.USE_CASE) && !heading.has(Term.RAW)) {
            technical = numbers("TCF");
            environment = numbers("ECF");
            sheet.note(
                    technical.isPresent() && environment.isPresent()
                            ? name + " was divided by TCF and ECF, which would repeat the cost drivers."
                            : name + " stands in for unadjusted use-case points. If it is adjusted, add columns TCF"
                                    + " and ECF, which it is then divided by.");
        }
    }

    private Optional<Column> numbers(String role) {
        Optional<Column> found = sheet.take(Column.keyOf(role), role);
        found.ifPresent(sheet.table()::requireClearNumbers);
        return found;
    }

    /** The size with a row's points, if they are of one of these two kinds. */
    Size addTo(Size size, SizeUnit unit, double points, Row row) {
        if (points == 0) {
            return size;
        }
        return switch (unit) {
            case COSMIC_POINTS -> size.withCosmic(cosmic(points, row));
            case USE_CASE_POINTS ->
                size.withUseCasePoints(UseCasePoints.of(Amount.of(unadjusted(points, row)), perUseCasePoint(row)));
            default -> size;
        };
    }

    private CosmicPoints cosmic(double points, Row row) {
        Amount own = ownRatio(row, perCosmicPoint);
        if (own != null) {
            return CosmicPoints.of(Amount.of(points), null, own);
        }
        FunctionPoints route = pointColumns.route(row, Words.number(points) + " COSMIC points");
        Amount each = CosmicSizing.FUNCTION_POINTS_PER_POINT;
        if (route.slocPerFunctionPoint() == null && QsmTable.find(Objects.requireNonNull(route.language())) != null) {
            sheet.note("COSMIC points were taken as " + Words.number(each.likely()) + " function points each, and"
                    + " those turned into lines with QSM's table. A column SLOC per CFP gives a ratio of your own.");
            return CosmicPoints.of(Amount.of(points), route.language(), null);
        }
        double lines = FunctionPointSizing.ratio(route, Models.cocomo2000().parameters());
        if (anyRatioServes && route.slocPerFunctionPoint() == null) {
            return CosmicPoints.of(Amount.of(points), null, asAUnit("COSMIC", lines));
        }
        sheet.note("COSMIC points were taken as " + Words.number(each.likely()) + " function points each, which makes "
                + Words.number(each.likely() * lines) + " lines. A column SLOC per CFP gives a ratio of your own.");
        return CosmicPoints.of(
                Amount.of(points), null, new Amount(each.low() * lines, each.likely() * lines, each.high() * lines));
    }

    private double unadjusted(double points, Row row) {
        double ofActors = actors.map(column -> row.number(column).orElse(0)).orElse(0.0);
        return (points + ofActors) / factor(row, technical) / factor(row, environment);
    }

    private static double factor(Row row, Optional<Column> column) {
        double factor = column.map(found -> row.number(found).orElse(0)).orElse(1.0);
        // Karner's formulas give 0.6 to 1.3, and 0.425 to 1.7.
        if (factor < 0.4 || factor > 1.7) {
            throw row.invalid(column.orElseThrow(), "must be the factor itself, which lies between 0.4 and 1.7");
        }
        return factor;
    }

    private Amount perUseCasePoint(Row row) {
        Amount own = ownRatio(row, perUseCasePoint);
        if (own != null) {
            return own;
        }
        if (!anyRatioServes || perUseCasePoint.isPresent()) {
            throw new InvalidInputException(
                    "slocPerFunctionPoint",
                    "is needed, as no lines per use-case point have been published; set this option to your own, or"
                            + " add a column SLOC per UCP");
        }
        return asAUnit("use-case", LINES_AS_A_UNIT);
    }

    private Amount asAUnit(String kind, double lines) {
        sheet.note("A " + kind + " point was taken as " + Words.number(lines)
                + " lines, which is a unit and no measurement. The fitted A holds only for projects sized in " + kind
                + " points at that ratio. Option: slocPerFunctionPoint.");
        return Amount.of(lines);
    }

    /** The option holds for whatever kind of point the sheet counts. */
    private @Nullable Amount ownRatio(Row row, Optional<Column> column) {
        Double given = conversion.slocPerFunctionPoint();
        return given != null ? Amount.of(given) : PointColumns.amount(row, column);
    }
}
