package dev.cocomo.model.estimate;

import dev.cocomo.model.parameters.LearnedInterval;
import dev.cocomo.model.parameters.Model;
import org.jspecify.annotations.Nullable;

/** How an estimate's model and interval did on projects that they had not seen, in words for a reviewer. */
public final class TrackRecord {

    private TrackRecord() {}

    /** The figures for the public archives are those of PublicErrorsTest. */
    public static String of(Model model, Estimate estimate) {
        LearnedInterval learned = model.interval();
        if (learned != null) {
            return calibrated(learned);
        }
        return estimate.interval().origin() == EstimateInterval.Origin.PUBLIC_FUNCTION_POINT_ARCHIVES
                ? "With each of three public archives left out in turn, the interval held 49 to 100% of its efforts"
                        + " and 68 to 93% of its durations."
                : "With each of two public archives left out in turn, the interval held 72 to 87% of its efforts."
                        + " They record no durations. On three others, each left out in turn, the schedule's own error"
                        + " held 78 to 87% of durations once the effort was known.";
    }

    private static String calibrated(LearnedInterval learned) {
        LearnedInterval.Tested tested = learned.tested();
        if (tested == null) {
            return "The model does not record its held-out accuracy; the result of its calibration has it.";
        }
        return "With each of " + learned.projectCount() + " projects held out in turn, " + percent(tested.pred30())
                + " of efforts were estimated within 30%, and the median error was "
                + percent(tested.medianRelativeError()) + "." + held(tested.effortCoverage(), "efforts")
                + held(tested.scheduleCoverage(), "durations");
    }

    private static String held(@Nullable Double share, String what) {
        return share == null ? "" : " The interval held " + percent(share) + " of " + what + ".";
    }

    private static String percent(double share) {
        return Math.round(100 * share) + "%";
    }
}
