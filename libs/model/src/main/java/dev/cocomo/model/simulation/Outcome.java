package dev.cocomo.model.simulation;

/** The result of one trial, or of one choice of inputs. */
public record Outcome(double effortPm, double scheduleMonths, double cost) {}
