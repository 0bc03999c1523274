package dev.cocomo.model.project;

import static dev.cocomo.model.Examples.assertPrinted;
import static dev.cocomo.model.Examples.assertSame;
import static dev.cocomo.model.Examples.estimate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cocomo.model.Examples;
import dev.cocomo.model.comparison.Comparison;
import dev.cocomo.model.comparison.Contribution;
import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.maintenance.Maintenance;
import dev.cocomo.model.maintenance.MaintenancePlan;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.simulation.Influence;
import dev.cocomo.model.simulation.MonteCarlo;
import dev.cocomo.model.simulation.SimulationSettings;
import java.util.List;
import org.junit.jupiter.api.Test;

class CustomDriverTest {
    private static final Model MODEL = Models.cocomo2000();
    private static final Project PLAIN =
            Project.of("P", ProjectModule.of("M", 10_000).withLaborRate(1000));
    private static final double PLAIN_PM = 2.94 * Math.pow(10, 1.0997);

    /** Paradis et al. (2024) found a change of -0.24 in log time, from -0.51 to 0.03. Programming is 44.5% of effort. */
    private static final CustomDriver AI = driver("AI assistance", new Amount(0.60, 0.79, 1.03), 44.5);

    private static CustomDriver driver(String name, Amount factor, double sharePercent) {
        return new CustomDriver(name, factor, Amount.of(sharePercent), "A study", null);
    }

    private static Project with(Project project, CustomDriver... drivers) {
        return project.toBuilder().customDrivers(List.of(drivers)).build();
    }

    @Test
    void touchesOnlyItsShareOfTheEffort() {
        Amount range = AI.multiplierRange();

        assertPrinted("0.822 0.907 1.013", range.low(), range.likely(), range.high());
        assertPrinted("1.085", driver("METR 2025", Amount.of(1.19), 44.5).multiplier());
    }

    @Test
    void multipliesEffortAsACostDriverDoesAndTheScheduleFollows() {
        Project project = with(PLAIN, AI, driver("Security", Amount.of(2), 10));
        Estimate estimate = estimate(project);
        double effortPm = PLAIN_PM * 0.90655 * 1.1;

        assertSame(estimate.nominalEffortPm(), PLAIN_PM);
        assertSame(estimate.mostLikely().cost(), 1000 * effortPm);
        assertSame(estimate.mostLikely().scheduleMonths(), 3.67 * Math.pow(effortPm, 0.31794));
        assertThat(Estimator.explain(project, MODEL).steps())
                .filteredOn(step -> step.name().equals("EAF"))
                .singleElement()
                .satisfies(step -> assertThat(step.inputs()).containsKeys("AI assistance", "Security"));
    }

    @Test
    void appliesInMaintenance() {
        MaintenancePlan plan = MaintenancePlan.of(2, 10, 20);

        assertSame(
                Maintenance.project(with(PLAIN, AI), MODEL, plan).maintenance().effortPm(),
                Maintenance.project(PLAIN, MODEL, plan).maintenance().effortPm() * 0.90655);
    }

    @Test
    void itsRangeIsSwungInTheTornado() {
        Influence swing =
                MonteCarlo.simulate(with(PLAIN, AI), MODEL, SimulationSettings.of(100, 1)).sensitivity().stream()
                        .filter(each -> each.field().equals("customDrivers[0].factor"))
                        .findFirst()
                        .orElseThrow();

        // The 10th and 90th percentiles of the triangle 0.60, 0.79, 1.03.
        assertSame(swing.atLow().effortPm(), PLAIN_PM * (0.555 + 0.445 * (0.60 + Math.sqrt(0.1 * 0.43 * 0.19))));
        assertSame(swing.atHigh().effortPm(), PLAIN_PM * (0.555 + 0.445 * (1.03 - Math.sqrt(0.1 * 0.43 * 0.24))));
    }

    @Test
    void isACauseOfItsOwnInAComparison() {
        for (long seed = 0; seed < 20; seed++) {
            Project before = with(Examples.random(seed), driver("Security", Amount.of(2), 10));
            Comparison comparison = Comparison.of(before, MODEL, with(before, AI), MODEL);
            double logChange = Math.log(0.90655 / 1.1);

            assertThat(comparison.causes())
                    .extracting(Contribution::label)
                    .containsExactly("AI assistance", "Security");
            assertSame(
                    comparison.causes().get(0).effortPm(), comparison.effortChangePm() * Math.log(0.90655) / logChange);
            assertSame(comparison.causes().get(1).cost(), comparison.costChange() * -Math.log(1.1) / logChange);
        }
    }

    @Test
    void needsASourceANameOfItsOwnAndPossibleFigures() {
        assertThatThrownBy(() -> new CustomDriver("tool", Amount.ZERO, Amount.of(101), " ", null))
                .hasMessageContainingAll("name", "factor", "sharePercent", "source");
        assertThatThrownBy(() -> with(PLAIN, AI, driver("ai Assistance", Amount.of(1), 1)))
                .hasMessageContaining("customDrivers[1].name");
    }
}
