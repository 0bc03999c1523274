package dev.cocomo.model.simulation;

import org.jspecify.annotations.Nullable;

/**
 * The fractions of trials that met each target that was set.
 *
 * @param scheduleMonths the time allowed
 * @param all the fraction that met every target at once
 */
public record Chance(
        @Nullable Double budget,
        @Nullable Double effortPm,
        @Nullable Double scheduleMonths,
        @Nullable Double withinBudget,
        @Nullable Double withinEffort,
        @Nullable Double withinSchedule,
        double all) {}
