package dev.cocomo.model.phase;

/**
 * A part of a phase for which the model gives an effort but no schedule.
 *
 * @param effortPercent its share of the estimated effort
 */
public record Subphase(String name, double effortPercent, double effortPm, double cost) {}
