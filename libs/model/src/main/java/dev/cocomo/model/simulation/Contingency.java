package dev.cocomo.model.simulation;

/** What to hold in reserve so that each figure, by itself, is met with the chosen confidence. */
public record Contingency(double confidence, Reserve effortPm, Reserve scheduleMonths, Reserve cost) {

    /** @param contingency {@code atConfidence - estimate}; negative where the estimate is safer than was asked for */
    public record Reserve(double estimate, double atConfidence, double contingency) {

        static Reserve of(Distribution figure, double confidence) {
            double value = figure.at(confidence);
            return new Reserve(figure.estimate(), value, value - figure.estimate());
        }
    }

    static Contingency of(double confidence, Distribution effort, Distribution schedule, Distribution cost) {
        return new Contingency(
                confidence,
                Reserve.of(effort, confidence),
                Reserve.of(schedule, confidence),
                Reserve.of(cost, confidence));
    }
}
