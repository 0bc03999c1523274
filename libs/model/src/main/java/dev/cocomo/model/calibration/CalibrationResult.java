package dev.cocomo.model.calibration;

import dev.cocomo.model.parameters.LearnedInterval;
import dev.cocomo.model.parameters.ModelId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a calibration found, beside what the current model says.
 *
 * @param projectCount how many projects were fitted on
 * @param scheduleProjectCount how many of them have an actual schedule
 * @param baseModel the current model
 * @param validation the new model's leave-one-out accuracy, with jackknife+ intervals
 * @param currentValidation the current model's accuracy on the same projects
 * @param interval the interval of fixed width that the new model carries; missing below 4 projects
 * @param modelIntervalCoverage the share of held-out projects inside such an interval learned from the others
 * @param fits false when the typical held-out estimate is out by a factor of 2 or more
 * @param drivers the re-tuned rows, for the {@code drivers} method
 * @param skipped the first 100 projects that were not used
 * @param residuals one for each project used, unless the list has been cut short for display
 * @param scheduleValidation leave-one-out accuracy of the schedule; missing below 2 durations
 * @param recommendation missing only from the results of release 0.1.0
 */
public record CalibrationResult(
        CalibrationMethod method,
        int projectCount,
        int scheduleProjectCount,
        ModelId baseModel,
        List<String> strata,
        Constants parameters,
        Constants currentParameters,
        Accuracy validation,
        Accuracy currentValidation,
        @Nullable Comparison groupedValidation,
        @Nullable Comparison chronologicalValidation,
        @Nullable LearnedInterval interval,
        @Nullable Double modelIntervalCoverage,
        boolean fits,
        List<String> warnings,
        List<DriverChange> drivers,
        int outlierCount,
        int skippedCount,
        List<SkippedProject> skipped,
        List<Residual> residuals,
        @Nullable Comparison scheduleValidation,
        @Nullable Recommendation recommendation) {

    /** A result that tests effort alone. */
    public CalibrationResult(
            CalibrationMethod method,
            int projectCount,
            int scheduleProjectCount,
            ModelId baseModel,
            List<String> strata,
            Constants parameters,
            Constants currentParameters,
            Accuracy validation,
            Accuracy currentValidation,
            @Nullable Comparison groupedValidation,
            @Nullable Comparison chronologicalValidation,
            @Nullable LearnedInterval interval,
            @Nullable Double modelIntervalCoverage,
            boolean fits,
            List<String> warnings,
            List<DriverChange> drivers,
            int outlierCount,
            int skippedCount,
            List<SkippedProject> skipped,
            List<Residual> residuals) {
        this(
                method,
                projectCount,
                scheduleProjectCount,
                baseModel,
                strata,
                parameters,
                currentParameters,
                validation,
                currentValidation,
                groupedValidation,
                chronologicalValidation,
                interval,
                modelIntervalCoverage,
                fits,
                warnings,
                drivers,
                outlierCount,
                skippedCount,
                skipped,
                residuals,
                null,
                null);
    }

    /** The accuracy of both models in a harder test, on the same projects. */
    public record Comparison(int foldCount, Accuracy validation, Accuracy currentValidation) {}

    /** A project that was in the archive and was not used. */
    public record SkippedProject(String id, String name, String reason) {}

    /** The share of the current model's mean absolute log error that the new one removes; negative if it is worse. */
    public double improvement() {
        double current = currentValidation.meanAbsoluteLogError();
        // A model that is exact but for rounding cannot be improved on.
        return current < 1e-9 ? 0 : 1 - validation.meanAbsoluteLogError() / current;
    }

    public CalibrationResult withResiduals(List<Residual> shown) {
        return new CalibrationResult(
                method,
                projectCount,
                scheduleProjectCount,
                baseModel,
                strata,
                parameters,
                currentParameters,
                validation,
                currentValidation,
                groupedValidation,
                chronologicalValidation,
                interval,
                modelIntervalCoverage,
                fits,
                warnings,
                drivers,
                outlierCount,
                skippedCount,
                skipped,
                shown,
                scheduleValidation,
                recommendation);
    }
}
