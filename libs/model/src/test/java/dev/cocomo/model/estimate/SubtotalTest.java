package dev.cocomo.model.estimate;

import static dev.cocomo.model.Examples.assertSame;
import static dev.cocomo.model.Examples.estimate;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.model.project.ProjectModule;
import org.junit.jupiter.api.Test;

class SubtotalTest {
    private static ProjectModule module(String name, double sloc, String subsystem) {
        return ProjectModule.of(name, sloc).withLaborRate(sloc).withSubsystem(subsystem);
    }

    @Test
    void subsystemsShareTheOneEstimateInOrderOfFirstAppearance() {
        Estimate estimate = estimate(
                module("A", 1000, "Ground"),
                module("B", 2000, "Air"),
                module("C", 3000, " "),
                module("D", 4000, "Ground "));
        double wholePm = 2.94 * Math.pow(10, 1.0997);
        Subtotal ground = estimate.subsystems().get(0);

        assertThat(estimate.subsystems()).extracting(Subtotal::name).containsExactly("Ground", "Air");
        assertSame(estimate.mostLikely().effortPm(), wholePm);
        assertSame(ground.sloc(), 5000);
        assertSame(ground.effortPm(), wholePm / 2);
        assertSame(ground.cost(), wholePm * (0.1 * 1000 + 0.4 * 4000));
    }
}
