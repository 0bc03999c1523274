package dev.cocomo.model.project;

import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.WhenOmitted;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How big a module is: the sum of its parts, times {@code 1 + revl / 100}.
 *
 * @param revl percent of the code that will be thrown away because requirements change
 * @param points story points, each worth {@code slocPerPoint} lines
 * @param applicationPoints used at the Application Composition stage, in place of all the others
 */
public record Size(
        @WhenOmitted("0") Amount newSloc,
        @WhenOmitted("0") Amount revl,
        @Nullable FunctionPoints functionPoints,
        List<AdaptedCode> adapted,
        @Nullable Amount slocPerPoint,
        @Nullable Amount points,
        @Nullable ApplicationPoints applicationPoints,
        @Nullable CosmicPoints cosmic,
        @Nullable UseCasePoints useCasePoints) {

    /** The most lines in any one figure. */
    public static final double MOST_SLOC = 1e10;

    /** The most points, functions, screens and so on in any one figure. */
    public static final double MOST_ITEMS = 1e9;

    /** The most entries in any one list of a size. */
    public static final int MOST_PARTS = 10_000;

    public static final Size ZERO = ofSloc(0);

    public Size {
        Checks checks = new Checks().count("adapted", adapted.size(), MOST_PARTS);
        newSloc.check(checks, "newSloc", 0, MOST_SLOC);
        revl.check(checks, "revl", 0, 1000);
        if (slocPerPoint != null) {
            slocPerPoint.check(checks, "slocPerPoint", 0, 1e6);
        }
        if (points != null) {
            points.check(checks, "points", 0, MOST_ITEMS);
        }
        checks.done();
        adapted = List.copyOf(adapted);
    }

    /** A size without COSMIC or use-case points. */
    public Size(
            Amount newSloc,
            Amount revl,
            @Nullable FunctionPoints functionPoints,
            List<AdaptedCode> adapted,
            @Nullable Amount slocPerPoint,
            @Nullable Amount points,
            @Nullable ApplicationPoints applicationPoints) {
        this(newSloc, revl, functionPoints, adapted, slocPerPoint, points, applicationPoints, null, null);
    }

    public static Size ofSloc(double newSloc) {
        return ofSloc(Amount.of(newSloc));
    }

    public static Size ofSloc(Amount newSloc) {
        return new Size(newSloc, Amount.ZERO, null, List.of(), null, null, null);
    }

    /** Whether it has any part that is measured in lines, story points aside. */
    public boolean hasLines() {
        return newSloc.high() > 0 || hasFunctionalSize() || !adapted.isEmpty();
    }

    /** Whether it has function points, COSMIC points or use-case points. */
    public boolean hasFunctionalSize() {
        return functionPoints != null || cosmic != null || useCasePoints != null;
    }

    public Size withNewSloc(Amount value) {
        return new Size(
                value, revl, functionPoints, adapted, slocPerPoint, points, applicationPoints, cosmic, useCasePoints);
    }

    public Size withRevl(double percent) {
        return withRevl(Amount.of(percent));
    }

    public Size withRevl(Amount value) {
        return new Size(
                newSloc,
                value,
                functionPoints,
                adapted,
                slocPerPoint,
                points,
                applicationPoints,
                cosmic,
                useCasePoints);
    }

    public Size withFunctionPoints(@Nullable FunctionPoints value) {
        return new Size(newSloc, revl, value, adapted, slocPerPoint, points, applicationPoints, cosmic, useCasePoints);
    }

    public Size withAdapted(List<AdaptedCode> value) {
        return new Size(
                newSloc, revl, functionPoints, value, slocPerPoint, points, applicationPoints, cosmic, useCasePoints);
    }

    public Size withSlocPerPoint(@Nullable Amount value) {
        return new Size(
                newSloc, revl, functionPoints, adapted, value, points, applicationPoints, cosmic, useCasePoints);
    }

    public Size withPoints(@Nullable Amount value) {
        return new Size(
                newSloc, revl, functionPoints, adapted, slocPerPoint, value, applicationPoints, cosmic, useCasePoints);
    }

    public Size withApplicationPoints(@Nullable ApplicationPoints value) {
        return new Size(newSloc, revl, functionPoints, adapted, slocPerPoint, points, value, cosmic, useCasePoints);
    }

    public Size withCosmic(@Nullable CosmicPoints value) {
        return new Size(
                newSloc, revl, functionPoints, adapted, slocPerPoint, points, applicationPoints, value, useCasePoints);
    }

    public Size withUseCasePoints(@Nullable UseCasePoints value) {
        return new Size(newSloc, revl, functionPoints, adapted, slocPerPoint, points, applicationPoints, cosmic, value);
    }

    public Size plusPoints(double more) {
        return withPoints(points == null ? Amount.of(more) : points.plus(more));
    }
}
