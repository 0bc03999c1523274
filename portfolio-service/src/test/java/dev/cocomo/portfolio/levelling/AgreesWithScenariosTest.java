package dev.cocomo.portfolio.levelling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cocomo.formats.json.Json;
import dev.cocomo.portfolio.InventedProject;
import dev.cocomo.portfolio.Portfolio;
import dev.cocomo.portfolio.demand.Demand;
import dev.cocomo.portfolio.demand.Demand.DemandMonth;
import dev.cocomo.portfolio.demand.Window;
import dev.cocomo.portfolio.ledger.Filter;
import dev.cocomo.portfolio.ledger.Follow;
import dev.cocomo.portfolio.ledger.Row;
import dev.cocomo.portfolio.levelling.LevellingResult.LevellingOutcome;
import dev.cocomo.portfolio.scenario.Scenario;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Seeded portfolios of projects in every state, on any day, judged only by what scenarios show. */
class AgreesWithScenariosTest {
    private static final int LONGEST = 4;
    private static final List<String> MOVABLE = List.of("p0", "p1", "p2");
    private static final Filter UNIT = new Filter(Map.of("unit", Set.of("a")), Set.of(), Set.of(), Set.of(), null);

    private static Portfolio invented(Random random) {
        LocalDate today = InventedProject.TODAY.plusDays(random.nextInt(90));
        List<Object> events = new ArrayList<>();
        for (int number = 0; number < 5; number++) {
            InventedProject project = new InventedProject("p" + number)
                    .starts(today.plusDays(random.nextInt(-120, 120)).toString())
                    .takes(random.nextInt(10, 40), random.nextInt(100_000, 400_000))
                    .set("/estimate/mostLikely/scheduleMonths", 2 + 3 * random.nextDouble())
                    .in(random.nextBoolean() ? "EUR" : "USD")
                    .tag("unit", random.nextBoolean() ? "a" : "b")
                    .status(List.of("planned", "active", "on-hold", "finished", "cancelled")
                            .get(number < MOVABLE.size() ? random.nextInt(3) : random.nextInt(5)));
            if (random.nextInt(3) == 0) {
                project.tracked(
                        20 * random.nextInt(4), random.nextInt(10, 50), today.plusDays(random.nextInt(-9, 150)));
            }
            events.add(project);
            if (random.nextBoolean()) {
                events.add(project.maintained(1, 2, 12, 90_000));
            }
        }
        String settings = """
                {"reportingCurrency": "USD", "rates": {"EUR": 1.25}, "fiscalYearStartMonth": %d,
                 "capacity": [{"staff": %d}, {"from": "2027-04", "staff": %d}, {"staff": %d, "tag": "unit:a"}]}""".formatted(
                        random.nextInt(1, 13), random.nextInt(14, 30), random.nextInt(14, 30), random.nextInt(10, 20));
        Portfolio portfolio = InventedProject.under(settings, InventedProject.portfolioOf(events.toArray()));
        return new Portfolio(portfolio.ledger(), Filter.ALL, portfolio.settings(), today);
    }

    @ParameterizedTest
    @EnumSource(Follow.class)
    void aDelayedProjectNeedsExactlyWhatAScenarioShows(Follow follow) {
        for (int seed = 0; seed < 30; seed++) {
            Portfolio portfolio = invented(new Random(seed * 7919L));
            View view = new View(follow, portfolio.today());
            int delay = seed % 15;
            Scenario scenario = new Scenario(Set.of(), delay == 0 ? Map.of() : Map.of("p0", delay));
            List<Row> rows = portfolio.ledger().rows(Filter.ALL).stream()
                    .map(row -> view.delayed(row, row.id().equals("p0") ? delay : 0))
                    .toList();

            List<DemandMonth> shown = scenario.tryOn(portfolio, new Window(null, null, null, follow))
                    .scenario()
                    .demand()
                    .months();

            YearMonth first = shown.get(0).month();
            assertThat(view.needs(rows).staff(first))
                    .containsExactly(
                            shown.stream().mapToDouble(DemandMonth::staff).toArray());
            assertThat(Arrays.copyOf(view.needs(rows).cost("EUR", first), shown.size()))
                    .containsExactly(shown.stream()
                            .mapToDouble(month -> month.costByCurrency().getOrDefault("EUR", 0.0))
                            .toArray());
        }
    }

    @ParameterizedTest
    @EnumSource(Follow.class)
    void noScenarioWithinTheRulesFitsWithLessDelay(Follow follow) {
        int delayed = 0;
        int overloaded = 0;
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed * 7919L);
            Portfolio portfolio = invented(random);
            int budget = random.nextInt(700_000, 2_000_000);
            Window window = new Window(null, null, null, follow);
            LevellingResult result = LevellingTest.level(portfolio, window, """
                    {'maxDelayMonths': %d, 'fixed': ['p3', 'p4'], 'priorities': {'p0': 2},
                     'budgetByFiscalYear': {'2028': %d}}""".formatted(LONGEST, budget));
            LevellingOutcome outcome = result.levelling();
            Judge judge = new Judge(portfolio, window, budget, outcome.pastMonthsOverCapacity());

            Scenario whole = Json.read(Json.write(result), Scenario.class);
            assertThat(judge.overloadPm(whole)).as("seed %d", seed).isCloseTo(outcome.overloadPm(), within(1e-9));
            assertThat(judge.fits(whole)).as("seed %d", seed).isEqualTo(outcome.fits());
            assertThat(outcome.proved()).isTrue();
            assertThat(outcome.pastMonthsOverCapacity())
                    .allMatch(month -> !month.isAfter(YearMonth.from(portfolio.today())));
            assertThat(allScenarios(portfolio, follow))
                    .as("seed %d", seed)
                    .filteredOn(other -> !outcome.fits() || weighted(other) < weighted(whole))
                    .noneMatch(judge::fits);
            delayed += outcome.fits() && !result.delayMonths().isEmpty() ? 1 : 0;
            overloaded += outcome.fits() ? 0 : 1;
        }
        assertThat(List.of(delayed, overloaded)).allMatch(count -> count >= 5);
    }

    private static int weighted(Scenario scenario) {
        return scenario.delayMonths().values().stream()
                        .mapToInt(months -> months)
                        .sum()
                + scenario.delayMonths().getOrDefault("p0", 0);
    }

    private static List<Scenario> allScenarios(Portfolio portfolio, Follow follow) {
        List<Map<String, Integer>> all = List.of(Map.of());
        for (String id : MOVABLE) {
            Row row = portfolio.ledger().row(id).orElseThrow();
            boolean late = follow == Follow.PLAN && !row.facts().hasBegun(portfolio.today());
            List<Map<String, Integer>> longer = new ArrayList<>(all);
            for (Map<String, Integer> delays : all) {
                IntStream.rangeClosed(1, LONGEST)
                        .filter(months ->
                                !late || !row.startDate().plusMonths(months).isBefore(portfolio.today()))
                        .forEach(months -> {
                            longer.add(new HashMap<>(delays));
                            longer.get(longer.size() - 1).put(id, months);
                        });
            }
            all = longer;
        }
        return all.stream().map(delays -> new Scenario(Set.of(), delays)).toList();
    }

    private record Judge(Portfolio portfolio, Window window, double budget, List<YearMonth> gone) {
        boolean fits(Scenario scenario) {
            return overloadPm(scenario) == 0
                    && scenario.tryOn(portfolio, window).scenario().demand().fiscalYears().stream()
                            .noneMatch(year -> year.fiscalYear() == 2028 && year.convertedCost() > budget);
        }

        double overloadPm(Scenario scenario) {
            Portfolio changed = scenario.appliedTo(portfolio, window.follow());
            Portfolio unit = new Portfolio(changed.ledger(), UNIT, changed.settings(), changed.today());
            return over(changed.demand(window)) + over(unit.demand(window));
        }

        private double over(Demand demand) {
            return demand.months().stream()
                    .filter(month -> month.isOverCapacity() && !gone.contains(month.month()))
                    .mapToDouble(month -> month.staff() - month.capacityStaff())
                    .sum();
        }
    }
}
