package dev.cocomo.model.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.project.Amount;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.ProjectRisk;
import dev.cocomo.model.tracking.Progress;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The project is estimated at 37 person-months of 1,000 each. It has logged 100, and is forecast to take 150. */
class ForecastEffortTest {
    private static final Project PROJECT =
            Project.of("Dear", ProjectModule.of("Core", 10_000).withLaborRate(1000));
    private static final Progress OVERSPENT = new Progress(90, 60, 15_200, 67, null, 150.0, 150_000.0, null, null);

    private static Simulation run(Project project, SimulationSettings settings, Progress progress) {
        return MonteCarlo.simulate(project, Models.cocomo2000(), settings, progress);
    }

    @Test
    void aBudgetThatIsAlreadySpentHasNoChance() {
        Simulation run = run(PROJECT, SimulationSettings.DEFAULT.withTargets(99_000, 100), OVERSPENT);
        assertThat(run.chance().withinBudget()).isZero();
        // The public interval is 0.61 to 2.63 times what is to come.
        assertThat(run.effortPm().p10()).isCloseTo(100 + 50 * 0.61, within(1.0));
        assertThat(run.cost().p90()).isCloseTo(100_000 + 50_000 * 2.63, within(3000.0));
    }

    @Test
    void aRiskActsOnWhatIsToCome() {
        Project risky = PROJECT.toBuilder()
                .risks(List.of(new ProjectRisk("Rework", 1, Amount.of(1.2), Amount.of(1), List.of(), "")))
                .build();
        Simulation run = run(risky, SimulationSettings.of(10, 1).withModelError(0), OVERSPENT);
        assertThat(run.effortPm().mean()).isCloseTo(160, within(1e-9));
        assertThat(run.risks().get(0).meanCost()).isCloseTo(10_000, within(1e-6));
    }

    @Test
    void withoutHoursTheEstimateStands() {
        SimulationSettings settings = SimulationSettings.of(100, 1);
        assertThat(run(PROJECT, settings, new Progress(90, 60, 0, 67, null, 37.0, 37_000.0, null, null)))
                .isEqualTo(MonteCarlo.simulate(PROJECT, Models.cocomo2000(), settings));
    }
}
