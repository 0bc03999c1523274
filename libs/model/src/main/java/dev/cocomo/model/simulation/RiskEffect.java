package dev.cocomo.model.simulation;

/** What one risk of the register adds to the most likely estimate on average: its probability times its mean effect. */
public record RiskEffect(
        String name, double probability, double meanEffortPm, double meanCost, double meanScheduleMonths) {}
