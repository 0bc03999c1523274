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
 */
public record CalibrationOptions(
        @WhenOmitted("constant") CalibrationMethod method,
        List<String> strata,
        @Nullable String groupBy,
        @WhenOmitted("false") boolean chronological) {

    /** Groups the projects that have identical ratings, so that none is predicted from a twin. */
    public static final String BY_RATINGS = "ratings";

    private static final int MOST_STRATA = 10;

    public CalibrationOptions {
        Checks checks = new Checks()
                .count("strata", strata.size(), MOST_STRATA)
                .that(
                        strata.isEmpty() || method == CalibrationMethod.ANALOGY,
                        "strata",
                        "apply to the analogy method only")
                .text("groupBy", groupBy, Checks.LONGEST_NAME);
        strata.forEach(tag -> checks.name("strata", tag));
        checks.done();
        strata = strata.stream().distinct().toList();
    }

    public static CalibrationOptions of(CalibrationMethod method) {
        return new CalibrationOptions(method, List.of(), null, false);
    }
}
