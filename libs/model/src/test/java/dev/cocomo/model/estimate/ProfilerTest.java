package dev.cocomo.model.estimate;

import static dev.cocomo.model.Examples.assertSame;
import static dev.cocomo.model.Examples.module;
import static dev.cocomo.model.Examples.project;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.model.analogy.DriverValues;
import dev.cocomo.model.analogy.Profile;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.parameters.Parameters;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.Rated;
import dev.cocomo.model.rating.RatingRange;
import dev.cocomo.model.rating.ScaleFactor;
import org.junit.jupiter.api.Test;

class ProfilerTest {
    private static final Parameters PUBLISHED = Models.cocomo2000().parameters();

    @Test
    void modulesCountByTheirEffortAndScaleFactorsByTheSize() {
        Project project = project("H N N N N", module("A", 10_000, "CPLX VH"), module("B", 30_000, ""))
                .schedule(RatingRange.of("L"))
                .build();
        double share = 13.4 / (13.4 + 30);

        Profile profile = Profiler.profile(project, PUBLISHED).orElseThrow();

        assertRated(profile, Driver.CPLX, 2 * share, share * Math.log(1.34));
        assertRated(profile, Driver.SCED, -1, Math.log(1.14));
        assertRated(profile, ScaleFactor.PREC, 1, (2.48 - 3.72) / 100 * Math.log(40));
    }

    @Test
    void aProjectWithoutLinesHasNoProfile() {
        assertThat(Profiler.profile(Project.of("P", module("M", 0, "")), PUBLISHED))
                .isEmpty();
    }

    private static void assertRated(Profile profile, Rated rated, double levelsAboveNominal, double logEffect) {
        int index = DriverValues.KEYS.indexOf(rated);
        assertSame(profile.levels().toArray()[index], levelsAboveNominal);
        assertSame(profile.effects().toArray()[index], logEffect);
    }
}
