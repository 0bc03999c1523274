package dev.cocomo.model.analogy;

import java.util.List;

/**
 * What analogy does to one estimate.
 *
 * @param factor what effort was multiplied by: exp(driverResidual + neighbourResidual)
 * @param driverResidual from drivers that mattered more, or less, in the archive than their tables say
 * @param neighbourResidual from finished projects with similar ratings or the same strata
 * @param similarProjects the most similar finished projects, closest first
 */
public record Correction(
        double factor, double driverResidual, double neighbourResidual, List<SimilarProject> similarProjects) {

    public Correction {
        similarProjects = List.copyOf(similarProjects);
    }

    /**
     * A finished project that resembles the estimated one.
     *
     * @param ratingDistance by how many levels their ratings differ, summed over the drivers
     * @param sharedStrata on how many strata they agree
     */
    public record SimilarProject(
            String id, String name, double sloc, double actualEffortPm, double ratingDistance, int sharedStrata) {}
}
