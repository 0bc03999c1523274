package dev.cocomo.model.analogy;

import dev.cocomo.model.analogy.Correction.SimilarProject;
import dev.cocomo.model.input.Checks;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A fitted Gaussian process, reduced to what prediction needs: one pass over the precedents, and no algebra.
 *
 * @param strata the tags on which agreeing makes two projects alike
 * @param driverGains by what share each driver's effect on ln(effort) is stronger than its table says
 */
public record Analogy(List<String> strata, Map<String, Double> driverGains, List<Precedent> precedents) {

    public static final int MOST_PRECEDENTS = 1000;
    private static final int NAMED = 3;

    public Analogy {
        Checks checks = new Checks().count("precedents", precedents.size(), MOST_PRECEDENTS);
        for (int i = 0; i < precedents.size(); i++) {
            if (precedents.get(i).strata().size() != strata.size()) {
                checks.fail("precedents[" + i + "].strata", "must have one value for each of " + strata);
            }
        }
        checks.done();
        strata = List.copyOf(strata);
        driverGains = DriverValues.of("driverGains", driverGains);
        precedents = List.copyOf(precedents);
    }

    public Correction correct(Profile project) {
        double[] gains = DriverValues.of("driverGains", driverGains).numbers;
        double fromDrivers = 0;
        for (int k = 0; k < gains.length; k++) {
            fromDrivers += gains[k] * project.effects().numbers[k];
        }
        List<String> own = project.strata(strata);
        double fromNeighbours = 0;
        double[] remoteness = new double[precedents.size()];
        for (int i = 0; i < remoteness.length; i++) {
            Precedent precedent = precedents.get(i);
            double distance = precedent.distanceTo(project);
            int shared = Likeness.sharedStrata(own, precedent.strata());
            fromNeighbours += precedent.nearPull() * Likeness.decay(distance, Likeness.NEAR)
                    + precedent.farPull() * Likeness.decay(distance, Likeness.FAR)
                    + precedent.stratumPull() * shared;
            // For naming only: a stratum not shared, or a size e times as large, counts as one rating level.
            remoteness[i] = distance - shared + Math.abs(Math.log(precedent.sloc() / project.sloc()));
        }
        return new Correction(
                Math.exp(fromDrivers + fromNeighbours), fromDrivers, fromNeighbours, closest(project, own, remoteness));
    }

    private List<SimilarProject> closest(Profile project, List<String> own, double[] remoteness) {
        List<SimilarProject> closest = new ArrayList<>();
        while (closest.size() < Math.min(NAMED, remoteness.length)) {
            int best = 0;
            for (int i = 1; i < remoteness.length; i++) {
                best = remoteness[i] < remoteness[best] ? i : best;
            }
            remoteness[best] = Double.POSITIVE_INFINITY;
            Precedent found = precedents.get(best);
            closest.add(new SimilarProject(
                    found.id(),
                    found.name(),
                    found.sloc(),
                    found.actualEffortPm(),
                    found.distanceTo(project),
                    Likeness.sharedStrata(own, found.strata())));
        }
        return closest;
    }
}
