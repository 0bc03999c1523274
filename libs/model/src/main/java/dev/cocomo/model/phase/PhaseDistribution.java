package dev.cocomo.model.phase;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The phases of a project or of one of its modules.
 *
 * @param module absent for the whole project
 * @param estimated the sum of the phases that the estimate covers
 * @param total the sum of all phases, with those that come on top
 */
public record PhaseDistribution(
        Lifecycle lifecycle, @Nullable String module, double sloc, Sum estimated, Sum total, List<Phase> phases) {

    public PhaseDistribution {
        phases = List.copyOf(phases);
    }

    /** Several phases taken together. */
    public record Sum(double effortPm, double scheduleMonths, double cost) {}
}
