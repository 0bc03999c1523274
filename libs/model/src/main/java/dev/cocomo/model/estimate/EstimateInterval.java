package dev.cocomo.model.estimate;

import dev.cocomo.model.input.WhenOmitted;
import dev.cocomo.model.parameters.LearnedInterval;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.Stage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the actual figures are expected. {@code low} and {@code high} hold the 10th and 90th percentiles of effort,
 * cost and schedule, each by itself, so the staff of a row is only a quotient. The most likely row need not lie midway.
 *
 * @param confidence the share of actuals expected between low and high
 * @param projectCount how many finished projects the bounds of effort and cost were learned from
 * @param origin where those projects come from
 * @param scheduleOrigin the same for the schedule, which stays with the public archives while yours has few durations
 * @param scheduleProjectCount how many durations the schedule's bounds were learned from
 */
public record EstimateInterval(
        double confidence,
        int projectCount,
        Totals low,
        Totals high,
        @WhenOmitted("calibration") Origin origin,
        @WhenOmitted("calibration") Origin scheduleOrigin,
        @WhenOmitted("0") int scheduleProjectCount) {

    /** The finished projects that an error was measured on. */
    public enum Origin {
        PUBLIC_ARCHIVES,
        /** For a project sized mostly in function points with nothing rated, as theirs are. */
        PUBLIC_FUNCTION_POINT_ARCHIVES,
        CALIBRATION;

        /** The public archives whose projects were estimated most like this one. */
        static Origin publicFor(Project project, List<ModuleEstimate> modules) {
            double lead = 0;
            for (int i = 0; i < modules.size(); i++) {
                ModuleEstimate module = modules.get(i);
                if (module.eaf() != 1) {
                    return PUBLIC_ARCHIVES;
                }
                lead += project.modules().get(i).size().functionPoints() == null ? -module.sloc() : module.sloc();
            }
            return lead > 0 ? PUBLIC_FUNCTION_POINT_ARCHIVES : PUBLIC_ARCHIVES;
        }
    }

    /** A calibrated interval whose schedule has no error of its own. An {@link Estimate} gives it one. */
    public EstimateInterval(double confidence, int projectCount, Totals low, Totals high) {
        this(confidence, projectCount, low, high, Origin.CALIBRATION, Origin.CALIBRATION, 0);
    }

    /** Estimates of release 0.1.0 have no interval, or one without an error for the schedule. */
    static EstimateInterval completed(@Nullable EstimateInterval given, Stage stage, double sloc, Totals likely) {
        if (given != null && given.scheduleProjectCount > 0) {
            return given;
        }
        double effortPm = likely.effortPm();
        if (given == null || effortPm == 0) {
            return ExpectedError.of(null, Origin.PUBLIC_ARCHIVES, stage).around(sloc, likely);
        }
        // The effort and cost that were stored stand; only the schedule was wrong.
        LearnedInterval learned = new LearnedInterval(
                given.confidence,
                Math.min(LearnedInterval.LARGEST_FACTOR, given.low.effortPm() / effortPm),
                Math.min(LearnedInterval.LARGEST_FACTOR, given.high.effortPm() / effortPm),
                given.projectCount);
        EstimateInterval fresh =
                ExpectedError.of(learned, Origin.PUBLIC_ARCHIVES, stage).around(sloc, likely);
        return new EstimateInterval(
                given.confidence,
                given.projectCount,
                Totals.of(sloc, given.low.effortPm(), fresh.low.scheduleMonths(), given.low.cost()),
                Totals.of(sloc, given.high.effortPm(), fresh.high.scheduleMonths(), given.high.cost()),
                fresh.origin,
                fresh.scheduleOrigin,
                fresh.scheduleProjectCount);
    }

    /** Where it comes from, in a few sentences for a page or a report. */
    public String basis(Stage stage) {
        String source = switch (origin) {
            case PUBLIC_ARCHIVES ->
                "From public archives: the efforts of " + projectCount + " finished projects and the"
                        + " durations of " + scheduleProjectCount + ". Most took more effort than estimated."
                        + " Calibrate to measure your own.";
            case PUBLIC_FUNCTION_POINT_ARCHIVES ->
                "From public archives: " + projectCount + " finished projects that, like this one, were sized"
                        + " in function points and not rated. Most took far less than estimated, so rate the"
                        + " cost drivers or calibrate before you commit to a figure.";
            case CALIBRATION ->
                "From calibration: the efforts of " + projectCount + " finished projects"
                        + (scheduleOrigin == Origin.CALIBRATION
                                ? " and the durations of " + scheduleProjectCount + "."
                                : ". It learned no error for the schedule, which takes "
                                        + LearnedInterval.Schedule.LEAST_PROJECTS
                                        + " durations, so that comes from public archives.");
        };
        return stage == Stage.POST_ARCHITECTURE ? source : source + " It allows for the estimate's early stage.";
    }
}
