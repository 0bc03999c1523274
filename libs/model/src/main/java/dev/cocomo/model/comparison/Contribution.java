package dev.cocomo.model.comparison;

import org.jspecify.annotations.Nullable;

/**
 * One cause's part of a change; negative for a saving.
 *
 * @param driver which one, when the cause is a driver
 * @param label the cause in words
 */
public record Contribution(Cause cause, @Nullable String driver, String label, double effortPm, double cost) {}
