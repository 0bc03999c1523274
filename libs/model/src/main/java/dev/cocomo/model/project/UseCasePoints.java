package dev.cocomo.model.project;

import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.WhenOmitted;

/**
 * Size in Karner's unadjusted use-case points: a total, plus use cases and actors by their weights. His technical and
 * environment factors are left out, since the cost drivers rate the same things.
 *
 * @param useCases simple with up to 3 transactions, average with 4 to 7, and complex with more
 * @param actors simple for an API, average for a protocol, and complex for a person at a graphical interface
 * @param slocPerPoint the user's own, as no ratio has been published
 */
public record UseCasePoints(
        @WhenOmitted("0") Amount unadjusted,
        @WhenOmitted("{}") ByComplexity useCases,
        @WhenOmitted("{}") ByComplexity actors,
        Amount slocPerPoint) {

    public UseCasePoints {
        Checks checks = new Checks();
        unadjusted.check(checks, "unadjusted", 0, Size.MOST_ITEMS);
        slocPerPoint.check(checks, "slocPerPoint", 0.001, 1e5);
        checks.done();
    }

    public static UseCasePoints of(Amount unadjusted, Amount slocPerPoint) {
        return new UseCasePoints(unadjusted, ByComplexity.NONE, ByComplexity.NONE, slocPerPoint);
    }

    /** How many use cases, or actors, there are of each weight. */
    public record ByComplexity(
            @WhenOmitted("0") Amount simple,
            @WhenOmitted("0") Amount average,
            @WhenOmitted("0") Amount complex) {

        public static final ByComplexity NONE = new ByComplexity(Amount.ZERO, Amount.ZERO, Amount.ZERO);

        public ByComplexity {
            Checks checks = new Checks();
            simple.check(checks, "simple", 0, Size.MOST_ITEMS);
            average.check(checks, "average", 0, Size.MOST_ITEMS);
            complex.check(checks, "complex", 0, Size.MOST_ITEMS);
            checks.done();
        }
    }
}
