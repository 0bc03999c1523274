package dev.cocomo.calibration.archive;

import dev.cocomo.model.calibration.CalibrationMethod;
import dev.cocomo.model.calibration.CalibrationOptions;
import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.WhenOmitted;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An archive's standing order to calibrate, and when it last did.
 *
 * @param lastAt when it last ran, or else was set
 * @param addedCountThen the archive's count of added projects at that time
 */
public record Recalibration(Policy policy, Instant lastAt, long addedCountThen) {

    private static final double MILLIS_A_DAY = 86_400_000;

    /**
     * When and how to calibrate. Whichever of the two triggers comes first starts a run, and both then count anew.
     *
     * @param autoAccept when absent, each result waits for a person
     * @param useRecommended each run fits by the method that is recommended then, in place of {@code method}
     */
    public record Policy(
            @WhenOmitted("constant") CalibrationMethod method,
            List<String> strata,
            @Nullable Double everyDays,
            @Nullable Integer afterNewProjects,
            @Nullable AutoAccept autoAccept,
            @WhenOmitted("false") boolean useRecommended) {

        public Policy {
            Checks checks = new Checks()
                    .that(everyDays != null || afterNewProjects != null, "", "give everyDays, afterNewProjects or both")
                    .that(afterNewProjects == null || afterNewProjects > 0, "afterNewProjects", "must be at least 1");
            if (everyDays != null) {
                checks.between("everyDays", everyDays, 0.001, 3660);
            }
            checks.done();
            strata = new CalibrationOptions(method, strata, null, false, useRecommended).strata();
        }

        public CalibrationOptions options() {
            return new CalibrationOptions(method, strata, null, false, useRecommended);
        }
    }

    /**
     * @param model the model that is compared with, and gets the result as its next version
     * @param minImprovement the share of that model's held-out mean absolute log error that a result must remove
     */
    public record AutoAccept(
            String model,
            @WhenOmitted("false") boolean makeDefault,
            @WhenOmitted("0.05") double minImprovement) {

        public AutoAccept {
            TargetModel.check(model);
            new Checks().between("minImprovement", minImprovement, 0.001, 1).done();
        }
    }

    public boolean isDue(Instant now, long addedCount) {
        Double days = policy.everyDays();
        Integer projects = policy.afterNewProjects();
        return (days != null && !now.isBefore(lastAt.plusMillis(Math.round(days * MILLIS_A_DAY))))
                || (projects != null && addedCount - addedCountThen >= projects);
    }
}
