package dev.cocomo.model.phase;

import java.util.List;

/**
 * One phase of a project or module.
 *
 * @param inEstimate false for a phase that comes on top of the estimated effort and schedule
 * @param effortPercent of the estimated effort
 * @param schedulePercent of the estimated schedule
 */
public record Phase(
        String name,
        boolean inEstimate,
        double effortPercent,
        double effortPm,
        double schedulePercent,
        double scheduleMonths,
        double staff,
        double cost,
        List<Subphase> subphases,
        List<Activity> activities) {

    public Phase {
        subphases = List.copyOf(subphases);
        activities = List.copyOf(activities);
    }
}
