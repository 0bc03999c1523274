package dev.cocomo.model.simulation;

/**
 * What one uncertain input does when it moves from its 10th to its 90th percentile and the others stay at likely.
 *
 * @param field its path in the project, or {@code modelError}
 * @param share its squared swing in effort as a fraction of all inputs' together: roughly its share of the variance
 */
public record Influence(
        String field, String label, double share, double effortSwingPm, Outcome atLow, Outcome atHigh) {}
