package dev.cocomo.portfolio.demand;

import static dev.cocomo.portfolio.InventedProject.portfolioOf;
import static dev.cocomo.portfolio.InventedProject.under;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cocomo.events.MaintenanceState;
import dev.cocomo.portfolio.InventedProject;
import dev.cocomo.portfolio.Portfolio;
import dev.cocomo.portfolio.demand.Demand.DemandMonth;
import dev.cocomo.portfolio.demand.Demand.FiscalYear;
import dev.cocomo.portfolio.ledger.Filter;
import dev.cocomo.portfolio.ledger.Follow;
import dev.cocomo.portfolio.scenario.Scenario;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/**
 * At 32 KSLOC the waterfall phases take 17, 58 and 25% of the effort in 26, 48 and 26% of the time. So 100 person-months
 * over 10 months are 17 / 2.6 people for 2.6 months, 58 / 4.8 for 4.8 and 25 / 2.6 for 2.6.
 */
class DemandTest {
    private static final double DESIGN = 17 / 2.6;
    private static final double PROGRAMMING = 58 / 4.8;
    private static final double TEST = 25 / 2.6;
    private static final Offset<Double> CLOSE = within(1e-9);

    private final InventedProject billing = new InventedProject("billing").starts("2027-01-01");

    private static double[] staff(Demand demand) {
        return demand.months().stream().mapToDouble(DemandMonth::staff).toArray();
    }

    @Test
    void developmentFollowsThePhases() {
        Demand demand = portfolioOf(billing).demand(Window.ALL);

        assertThat(staff(demand))
                .containsExactly(
                        new double[] {
                            DESIGN,
                            DESIGN,
                            0.6 * DESIGN + 0.4 * PROGRAMMING,
                            PROGRAMMING,
                            PROGRAMMING,
                            PROGRAMMING,
                            PROGRAMMING,
                            0.4 * PROGRAMMING + 0.6 * TEST,
                            TEST,
                            TEST
                        },
                        CLOSE);
        assertThat(demand.months().get(0).month()).isEqualTo(YearMonth.of(2027, 1));
        assertThat(demand.months().get(0).costByCurrency().get("USD")).isCloseTo(DESIGN * 10_000, CLOSE);
    }

    @Test
    void maintenanceBeginsWhenDevelopmentEndsEvenInMidMonth() {
        List<DemandMonth> months = portfolioOf(billing.starts("2027-04-16"), billing.maintained(1, 2, 24, 120_000))
                .demand(Window.ALL)
                .months();

        assertThat(months).hasSize(35);
        assertThat(months.get(10).developmentStaff()).isCloseTo(TEST / 2, CLOSE);
        assertThat(months.stream().map(DemandMonth::maintenanceStaff).toList().subList(9, 12))
                .containsExactly(0.0, 1.0, 2.0);
        assertThat(months.get(34).costByCurrency()).isEqualTo(Map.of("USD", 5000.0));
    }

    @Test
    void aFiscalYearIsNamedAfterTheYearInWhichItEnds() {
        List<FiscalYear> years = under("{\"fiscalYearStartMonth\": 3}", portfolioOf(billing))
                .demand(Window.ALL)
                .fiscalYears();

        assertThat(years).extracting(FiscalYear::fiscalYear).containsExactly(2027, 2028);
        assertThat(years.get(0).effortPm()).isCloseTo(2 * DESIGN, CLOSE);
        assertThat(portfolioOf(billing).demand(Window.ALL).fiscalYears())
                .extracting(FiscalYear::fiscalYear)
                .containsExactly(2027);
    }

    @Test
    void theMonthsOverCapacityAreNamedAgainstTheLineOfTheSameTag() {
        Portfolio all = under("""
                {"capacity": [{"staff": 10}, {"from": "2027-06", "staff": 12.5}, {"from": "2027-10", "staff": 1, "tag": "unit:a"}]}""", portfolioOf(billing.tag("unit", "a")));
        Filter unit = new Filter(Map.of("unit", Set.of("a")), Set.of(), Set.of(), Set.of(), null);

        assertThat(all.demand(Window.ALL).monthsOverCapacity()).hasToString("[2027-04, 2027-05]");
        assertThat(new Portfolio(all.ledger(), unit, all.settings(), all.today())
                        .demand(Window.ALL)
                        .monthsOverCapacity())
                .hasToString("[2027-10]");
        assertThat(all.demand(new Window(YearMonth.of(2027, 7), null, 10.0, Follow.PLAN))
                        .monthsOverCapacity())
                .hasToString("[2027-07, 2027-08]");
    }

    @Test
    void undatedAndCancelledProjectsAreReportedApart() {
        InventedProject undated = new InventedProject("undated");
        Demand demand = portfolioOf(billing.status("cancelled"), undated, undated.maintained(1, 1, 5, 50))
                .demand(Window.ALL);

        assertThat(demand.months()).isEmpty();
        assertThat(demand.undated()).isEqualTo(new Demand.Unscheduled(1, 105, Map.of("USD", 1_000_050.0)));
        assertThat(demand.cancelled()).isEqualTo(new Demand.Unscheduled(1, 100, Map.of("USD", 1e6)));
    }

    @Test
    void aScenarioShowsThePortfolioAsIfItHadHappenedAndLeavesItAlone() {
        MaintenanceState plan = billing.maintained(1, 2, 24, 120_000);
        Portfolio portfolio = portfolioOf(
                billing, plan, new InventedProject("kiosk").starts("2026-05-10").in("EUR"));
        Scenario.Outlook before = new Scenario.Outlook(portfolio.summary(), portfolio.demand(Window.ALL));
        Portfolio happened = portfolioOf(new InventedProject("billing").starts("2027-07-01"), plan);

        Scenario.ScenarioResult result =
                new Scenario(Set.of("kiosk"), Map.of("billing", 6)).tryOn(portfolio, Window.ALL);

        assertThat(result.scenario()).isEqualTo(new Scenario.Outlook(happened.summary(), happened.demand(Window.ALL)));
        assertThat(result.baseline()).isEqualTo(before);
        assertThat(new Scenario.Outlook(portfolio.summary(), portfolio.demand(Window.ALL)))
                .isEqualTo(before);
    }
}
