package dev.cocomo.model.phase;

/**
 * One kind of work within a phase, spread over all of the phase's months.
 *
 * @param effortPercent its share of the phase's effort
 */
public record Activity(
        String name, double effortPercent, double effortPm, double scheduleMonths, double staff, double cost) {}
