package dev.cocomo.events;

import java.util.List;

/**
 * A project's projected maintenance, published on {@code cocomo.maintenance}.
 *
 * @param revision grows with each change of the plan or of the project
 * @param projectRevision the revision of the project that was projected
 * @param deleted true, with no years, when the plan or the project is gone
 * @param years from the end of development, in order
 */
public record MaintenanceState(
        String projectId,
        long revision,
        long projectRevision,
        boolean deleted,
        String currency,
        List<MaintenanceYear> years) {
    public static final String TYPE = "cocomo.maintenance.projected";

    /** {@code year} counts from 1. */
    public record MaintenanceYear(int year, double effortPm, double cost) {}

    public Event toEvent() {
        return new Event(Topic.MAINTENANCE, projectId, TYPE, this);
    }
}
