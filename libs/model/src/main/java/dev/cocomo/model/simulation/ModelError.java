package dev.cocomo.model.simulation;

import static dev.cocomo.model.estimate.ExpectedError.SCHEDULE_EXPONENT;

import dev.cocomo.model.estimate.EstimateInterval;
import dev.cocomo.model.estimate.ExpectedError;
import dev.cocomo.model.estimate.Totals;
import dev.cocomo.model.input.WhenOmitted;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.project.Stage;

/**
 * The errors that a simulation gave the model itself, as log-normal factors, and where they come from.
 *
 * @param medianFactor of effort; 1 unless the errors were found to lean to one side
 * @param logStandardDeviation the standard deviation of that factor's natural logarithm
 * @param basis where the figures come from, in words
 * @param scheduleLogStandardDeviation of the schedule's whole error, with the part that it takes from effort's
 * @param correlation between the logarithms of the two errors
 */
public record ModelError(
        Origin origin,
        double medianFactor,
        double logStandardDeviation,
        String basis,
        @WhenOmitted("1") double scheduleMedianFactor,
        @WhenOmitted("0") double scheduleLogStandardDeviation,
        @WhenOmitted("0") double correlation) {

    /** Where the size of the error comes from. */
    public enum Origin {
        LEARNED,
        /** Taken to be that of the public archives. */
        ASSUMED,
        GIVEN
    }

    /** An error in effort, which the schedule only follows. */
    public ModelError(Origin origin, double medianFactor, double logStandardDeviation, String basis) {
        this(
                origin,
                medianFactor,
                logStandardDeviation,
                basis,
                Math.pow(medianFactor, SCHEDULE_EXPONENT),
                SCHEDULE_EXPONENT * logStandardDeviation,
                1);
    }

    /** The error of the interval that the model gives a project sized in lines. */
    public static ModelError of(Model model, Stage stage) {
        ExpectedError error = ExpectedError.of(model.interval(), EstimateInterval.Origin.PUBLIC_ARCHIVES, stage);
        return of(error, error.around(0, Totals.of(0, 0, 0, 0)).basis(stage));
    }

    static ModelError of(ExpectedError error, String basis) {
        return new ModelError(
                error.origin() == EstimateInterval.Origin.CALIBRATION ? Origin.LEARNED : Origin.ASSUMED,
                error.effort().medianFactor(),
                error.effort().deviation(),
                basis,
                error.schedule().medianFactor(),
                error.schedule().deviation(),
                error.correlation());
    }

    /** With what the settings put in its place. Leaving out the error in effort leaves out the schedule's too. */
    ModelError overriddenBy(SimulationSettings settings) {
        Double ofEffort = settings.modelError();
        Double ofSchedule = settings.scheduleError();
        if (ofEffort == null && ofSchedule == null) {
            return this;
        }
        double median = ofEffort == null ? medianFactor : 1;
        double deviation = ofEffort == null ? logStandardDeviation : ofEffort;
        double ownByDefault = deviation == 0 ? 0 : scheduleLogStandardDeviation * independentPart();
        double passedOn = SCHEDULE_EXPONENT * deviation;
        double whole = StrictMath.hypot(passedOn, ofSchedule == null ? ownByDefault : ofSchedule);
        return new ModelError(
                Origin.GIVEN,
                median,
                deviation,
                whole == 0
                        ? "The model's own error was left out, so only the ranges of the inputs and the risks are counted."
                        : "The model's error was set by hand for this run.",
                StrictMath.pow(median, SCHEDULE_EXPONENT),
                whole,
                whole == 0 ? 0 : passedOn / whole);
    }

    /** The factor on effort at so many standard deviations from the median. */
    double effortFactor(double deviations) {
        return medianFactor * Math.exp(logStandardDeviation * deviations);
    }

    /** The factor on the schedule, from the deviations of effort and independent ones of its own. */
    double scheduleFactor(double effortDeviations, double ownDeviations) {
        double deviations = correlation * effortDeviations + independentPart() * ownDeviations;
        return scheduleMedianFactor * Math.exp(scheduleLogStandardDeviation * deviations);
    }

    private double independentPart() {
        return Math.sqrt(1 - correlation * correlation);
    }
}
