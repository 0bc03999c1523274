package dev.cocomo.model.analogy;

import dev.cocomo.model.input.Checks;
import java.util.List;
import java.util.Map;

/**
 * A finished project as a model remembers it. Its three pulls are what it adds to ln(effort) of a project just like
 * it: the first two fade with rating distance, and the third counts once for each stratum that the two share.
 *
 * @param id its id in the archive
 * @param levels how many levels each driver was rated above Nominal
 * @param strata its value for each of the analogy's strata; empty where it had none
 */
public record Precedent(
        String id,
        String name,
        double sloc,
        double actualEffortPm,
        Map<String, Double> levels,
        List<String> strata,
        double nearPull,
        double farPull,
        double stratumPull) {

    public Precedent {
        new Checks()
                .name("id", id)
                .name("name", name)
                .positive("sloc", sloc, Double.MAX_VALUE)
                .positive("actualEffortPm", actualEffortPm, Double.MAX_VALUE)
                .between("nearPull", nearPull, -1000, 1000)
                .between("farPull", farPull, -1000, 1000)
                .between("stratumPull", stratumPull, -1000, 1000)
                .done();
        levels = DriverValues.of("levels", levels);
        strata = List.copyOf(strata);
    }

    double distanceTo(Profile project) {
        return Likeness.distance(DriverValues.of("levels", levels).numbers, project.levels().numbers);
    }
}
