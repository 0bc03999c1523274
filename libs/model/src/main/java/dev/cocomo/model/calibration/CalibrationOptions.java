package dev.cocomo.model.calibration;

import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.WhenOmitted;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to fit, and which tests to run besides leave-one-out.
 *
 * @param strata for {@code analogy}: the tags on which agreeing makes two projects alike
 * @param groupBy holds out whole groups: a tag's name, or {@link #BY_RATINGS}
 * @param chronological also predicts each project from those that finished before it
 * @param useRecommended fits by the recommended method, in place of {@code method}
 */
public record CalibrationOptions(
        @WhenOmitted("constant") CalibrationMethod method,
        List<String> strata,
        @Nullable String groupBy,
        @WhenOmitted("false") boolean chronological,
        @WhenOmitted("false") boolean useRecommended) {

    /** Groups the projects that have identical ratings, so that none is predicted from a twin. */
    public static final String BY_RATINGS = "ratings";

    private static final int MOST_STRATA = 10;

    public CalibrationOptions {
        Checks checks = new Checks()
                .count("strata", strata.size(), MOST_STRATA)
                .that(
                        strata.isEmpty() || useRecommended || method == CalibrationMethod.ANALOGY,
                        "strata",
                        "apply to the analogy method only")
                .text("groupBy", groupBy, Checks.LONGEST_NAME);
        strata.forEach(tag -> checks.name("strata", tag));
        checks.done();
        strata = strata.stream().distinct().toList();
    }

    /** Fits by the method that is named. */
    public CalibrationOptions(
            CalibrationMethod method, List<String> strata, @Nullable String groupBy, boolean chronological) {
        this(method, strata, groupBy, chronological, false);
    }

    /** What to fit by, now that the recommendation is known. */
    CalibrationOptions given(Recommendation recommendation) {
        CalibrationMethod chosen = useRecommended ? recommendation.method() : method;
        return new CalibrationOptions(
                chosen, chosen == CalibrationMethod.ANALOGY ? strata : List.of(), groupBy, chronological);
    }

    public static CalibrationOptions of(CalibrationMethod method) {
        return new CalibrationOptions(method, List.of(), null, false);
    }
}
