package dev.cocomo.portfolio.scenario;

import static dev.cocomo.portfolio.InventedProject.portfolioOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cocomo.portfolio.InventedProject;
import dev.cocomo.portfolio.Portfolio;
import dev.cocomo.portfolio.demand.Demand;
import dev.cocomo.portfolio.demand.Demand.DemandMonth;
import dev.cocomo.portfolio.demand.Window;
import dev.cocomo.portfolio.totals.Summary;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** Today is 1 December 2026. Billing has spent 90 of 200 person-months in 3 months, and has 2 to go. */
class ThePastTest {
    private static final Offset<Double> CLOSE = within(1e-9);

    private final InventedProject billing = new InventedProject("billing")
            .status("active")
            .starts("2026-09-01")
            .tracked(45, 200, LocalDate.of(2027, 1, 31));
    private final Portfolio portfolio = portfolioOf(billing, billing.maintained(1, 1, 12, 0));

    private static double[] staff(Demand demand, int months) {
        return demand.months().stream()
                .limit(months)
                .mapToDouble(DemandMonth::staff)
                .toArray();
    }

    @Test
    void demandAndMaintenanceFollowTheForecastAndTheRangeIsOfTheRestAlone() {
        Summary summary = portfolio.summary();

        assertThat(staff(portfolio.demand(Window.FORECAST), 6))
                .containsExactly(new double[] {30, 30, 30, 55, 55, 1}, CLOSE);
        assertThat(summary.effortPm()).isEqualTo(100);
        assertThat(summary.outlook().spentCostByCurrency().get("USD")).isCloseTo(900_000, within(1e-6));
        assertThat(summary.range().effortPm().p50()).isCloseTo(90 + 110 * Math.exp(0.236), within(1e-6));
    }

    @Test
    void droppingSavesOnlyWhatIsLeft() {
        Scenario.Outlook dropped = new Scenario(Set.of("billing"), Map.of())
                .tryOn(portfolio, Window.FORECAST)
                .scenario();

        assertThat(dropped.summary().forecastEffortPm()).isCloseTo(90, CLOSE);
        assertThat(dropped.summary().range().effortPm().p90()).isCloseTo(90, CLOSE);
        assertThat(dropped.summary().effortPm()).isZero();
        assertThat(staff(dropped.demand(), 99)).containsExactly(new double[] {30, 30, 30}, CLOSE);
    }

    @Test
    void droppingAFinishedProjectEndsItsMaintenanceToday() {
        InventedProject done = new InventedProject("done").status("finished").starts("2026-01-01");
        Demand demand = new Scenario(Set.of("done"), Map.of())
                .tryOn(portfolioOf(done, done.maintained(1, 3, 12, 0)), Window.FORECAST)
                .scenario()
                .demand();

        assertThat(demand.months()).hasSize(11);
        assertThat(demand.fiscalYears().get(0).effortPm()).isCloseTo(101, CLOSE);
    }

    @Test
    void aDelayPausesAProjectThatHasBegun() {
        Scenario pause = new Scenario(Set.of(), Map.of("billing", 2));

        assertThat(staff(pause.tryOn(portfolio, Window.FORECAST).scenario().demand(), 8))
                .containsExactly(new double[] {30, 30, 30, 0, 0, 55, 55, 1}, CLOSE);
        for (Window window : List.of(Window.ALL, Window.FORECAST)) {
            Scenario.ScenarioResult result = pause.tryOn(portfolio, window);
            assertThat(staff(result.scenario().demand(), 3))
                    .containsExactly(staff(result.baseline().demand(), 3), CLOSE);
        }
    }

    @Test
    void aDownloadHasWhatTheScreenShows() {
        for (Scenario scenario :
                List.of(new Scenario(Set.of(), Map.of("billing", 2)), new Scenario(Set.of("billing"), Map.of()))) {
            Portfolio applied = scenario.appliedTo(portfolio, Window.FORECAST.follow());
            assertThat(new Scenario.Outlook(applied.summary(), applied.demand(Window.FORECAST)))
                    .isEqualTo(scenario.tryOn(portfolio, Window.FORECAST).scenario());
        }
    }

    @Test
    void nothingMovesIntoThePastOrOutOfIt() {
        Portfolio three = portfolioOf(
                billing,
                new InventedProject("done").status("finished").starts("2025-01-01"),
                new InventedProject("next").starts("2027-01-01"));

        assertThatThrownBy(() ->
                        new Scenario(Set.of(), Map.of("billing", -1, "done", 1, "next", -2)).tryOn(three, Window.ALL))
                .hasMessageContainingAll("has begun", "has finished", "in the past, on 2026-11-01");
    }
}
