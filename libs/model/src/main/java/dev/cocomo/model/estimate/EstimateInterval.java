package dev.cocomo.model.estimate;

/**
 * The range that calibration learned, applied to one estimate.
 *
 * @param confidence the share of actual efforts expected between low and high
 * @param projectCount how many finished projects it was learned from
 */
public record EstimateInterval(double confidence, int projectCount, Totals low, Totals high) {}
