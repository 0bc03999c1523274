package dev.cocomo.portfolio.levelling;

import static dev.cocomo.portfolio.InventedProject.portfolioOf;
import static dev.cocomo.portfolio.InventedProject.under;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cocomo.formats.json.Json;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.portfolio.InventedProject;
import dev.cocomo.portfolio.Portfolio;
import dev.cocomo.portfolio.demand.Window;
import dev.cocomo.portfolio.ledger.Filter;
import dev.cocomo.portfolio.levelling.LevellingResult.LevellingOutcome;
import dev.cocomo.portfolio.levelling.LevellingResult.Overload;
import dev.cocomo.portfolio.levelling.LevellingResult.OverloadCause;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Today is 1 December 2026. A project takes ten months and 1,000,000, and never fewer than 5 or more than 14 people. */
class LevellingTest {
    private static final String ONE_AT_A_TIME = "{\"capacity\": [{\"staff\": 14}]}";

    static LevellingResult level(Portfolio portfolio, Window window, String request) {
        LevellingRequest asked =
                Json.read(request.replace('\'', '"').getBytes(StandardCharsets.UTF_8), LevellingRequest.class);
        return new Levelling(asked, portfolio, window, Long.MAX_VALUE).run(share -> {});
    }

    private static LevellingResult level(Portfolio portfolio, String request) {
        return level(portfolio, Window.FORECAST, request);
    }

    private static InventedProject planned(String id) {
        return new InventedProject(id).starts("2027-01-01");
    }

    /** Ten people, from so many months before today until the end of April. */
    private static InventedProject underWay(String id, int months) {
        return new InventedProject(id)
                .starts(InventedProject.TODAY.minusMonths(months).toString())
                .status("active")
                .tracked(100.0 * months / (months + 5), 10 * (months + 5), LocalDate.of(2027, 4, 30));
    }

    @Test
    void whatACancelledProjectHasSpentStillCountsAgainstThisYearsBudget() {
        InventedProject cancelled =
                new InventedProject("a").starts("2026-06-01").status("cancelled");
        String request = "{'budgetByFiscalYear': {'2026': 300000}}";

        cancelled.set("/project/actuals", Map.of("effortPm", 40, "finishDate", "2026-10-31"));
        assertThat(level(portfolioOf(cancelled), request).levelling().overspends())
                .singleElement()
                .satisfies(year -> assertThat(Math.round(year.cost())).isEqualTo(400_000));

        cancelled.set("/project/actuals", Map.of("effortPm", 40));
        assertThat(level(portfolioOf(cancelled), request).levelling().notes())
                .contains("Cancelled, with spending that is in no fiscal year and so in no budget: Project a.");
    }

    @Test
    void saysWhenApplyingWouldStartAProjectLaterThanTheLevellingHasIt() {
        Portfolio portfolio =
                under(ONE_AT_A_TIME, portfolioOf(planned("a"), new InventedProject("late").starts("2026-11-01")));
        String request = "{'fixed': ['a']}";

        assertThat(level(portfolio, Window.ALL, request).levelling().notes())
                .anyMatch(note -> note.endsWith("from today if applied, so follow forecasts: Project late."));
        assertThat(level(portfolio, request).levelling().notes()).isEmpty();
    }

    @Test
    void delaysTheProjectThatMattersLessUntilTheOtherIsDone() {
        Portfolio portfolio = under(ONE_AT_A_TIME, portfolioOf(underWay("a", 5), underWay("b", 5)));

        LevellingResult result = level(portfolio, "{'priorities': {'a': 2}}");

        assertThat(result.delayMonths()).isEqualTo(Map.of("b", 5));
        assertThat(result.levelling().summary()).startsWith("Everything fits with 5 months of delay, to 1 project.");
        assertThat(result.levelling().pastMonthsOverCapacity()).hasSize(5).endsWith(YearMonth.of(2026, 11));
        assertThat(level(portfolio, "{'priorities': {'b': 2}}").delayMonths()).isEqualTo(Map.of("a", 5));
        assertThat(result.levelling().notes()).contains("Under way, so paused from today: Project b.");
        assertThat(level(portfolio, "{'priorities': {'a': 2}, 'latestFinish': {'b': '2027-09-30'}}")
                        .delayMonths())
                .isEqualTo(Map.of("b", 5));
        assertThat(level(portfolio, "{'priorities': {'a': 2}, 'latestFinish': {'b': '2027-09-29'}}")
                        .delayMonths())
                .isEqualTo(Map.of("a", 5));
        assertThat(level(portfolio, "{'drop': ['a']}").delayMonths()).isEmpty();
    }

    @Test
    void saysWhatIsOverAndWhoCausesItWhenNothingFits() {
        Portfolio portfolio = under(ONE_AT_A_TIME, portfolioOf(underWay("a", 5), underWay("b", 5)));

        LevellingOutcome outcome =
                level(portfolio, "{'maxDelayMonths': 3, 'fixed': ['a']}").levelling();

        assertThat(outcome.fits()).isFalse();
        assertThat(outcome.summary())
                .isEqualTo("Nothing fits under these rules. The smallest overload possible is 12.0 person-months over "
                        + "capacity in 2 months, with 3 months of delay, to 1 project.");
        assertThat(outcome.overloads())
                .extracting(Overload::month)
                .containsExactly(YearMonth.of(2027, 3), YearMonth.of(2027, 4));
        assertThat(outcome.causes())
                .allSatisfy(cause -> assertThat(cause.effortPm()).isCloseTo(20, within(1e-9)))
                .extracting(OverloadCause::reason)
                .containsExactlyInAnyOrder("is fixed", "has the longest delay allowed");
        assertThat(level(portfolio, "{'mayPause': false}").levelling().overloadPm())
                .isCloseTo(30, within(1e-9));
    }

    /** By the 25th, 20 people have done 24/31 of December: 15.5 person-months. By the 10th they have done 5.8. */
    @ParameterizedTest
    @CsvSource({"25, true", "10, false"})
    void leavesThisMonthOnlyIfItsWorkSoFarIsOverTheLine(int day, boolean gone) {
        InventedProject[] both = {underWay("a", 5), underWay("b", 5)};
        for (InventedProject project : both) {
            project.tracked(10 * (5 + (day - 1) / 31.0), 100, LocalDate.of(2027, 4, 30));
        }
        Portfolio first = under(ONE_AT_A_TIME, portfolioOf((Object[]) both));
        Portfolio later = new Portfolio(first.ledger(), first.filter(), first.settings(), LocalDate.of(2026, 12, day));

        LevellingOutcome outcome = level(later, "{}").levelling();

        assertThat(outcome.fits()).isTrue();
        assertThat(outcome.pastMonthsOverCapacity().contains(YearMonth.of(2026, 12)))
                .isEqualTo(gone);
    }

    @Test
    void keepsTheLinesOfTheTagsThatAreSelected() {
        Portfolio all = under(
                "{\"capacity\": [{\"staff\": 5}, {\"staff\": 14, \"tag\": \"unit:x\"}]}",
                portfolioOf(
                        underWay("a", 5).tag("unit", "x"),
                        underWay("b", 5).tag("unit", "x"),
                        underWay("c", 5).tag("unit", "y")));

        for (Set<String> units : List.of(Set.of("x"), Set.of("x", "y"))) {
            Filter filter = new Filter(Map.of("unit", units), Set.of(), Set.of(), Set.of(), null);
            LevellingResult result =
                    level(new Portfolio(all.ledger(), filter, all.settings(), all.today()), "{'fixed': ['a']}");

            assertThat(result.delayMonths()).isEqualTo(Map.of("b", 5));
            assertThat(result.levelling().fits()).isTrue();
        }
        assertThat(level(all, "{}").levelling().fits()).isFalse();
    }

    @Test
    void anExactFitIsAFit() {
        Portfolio portfolio = portfolioOf(underWay("a", 1), underWay("b", 2), underWay("c", 7));

        LevellingResult result = level(under("{\"capacity\": [{\"staff\": 30}]}", portfolio), "{}");

        assertThat(result.levelling().summary()).isEqualTo("Everything fits as it is, without any delay.");
    }

    @Test
    void keepsLinksWithoutAnyCapacityLine() {
        Portfolio portfolio = portfolioOf(planned("a"), planned("b"), planned("c"));

        assertThat(level(portfolio, "{'startsAfter': {'a': ['b'], 'b': ['c']}}").delayMonths())
                .isEqualTo(Map.of("a", 20, "b", 10));
        assertThat(level(portfolio, "{}").levelling().summary()).isEqualTo(Summary.NO_LIMITS);
    }

    @Test
    void countsEveryCurrencyAgainstABudgetAndNamesWhatItCannotCount() {
        Portfolio portfolio = under(
                "{\"reportingCurrency\": \"USD\", \"rates\": {\"EUR\": 2}}",
                portfolioOf(
                        planned("a"),
                        planned("b").in("EUR"),
                        planned("free").takes(100, 0),
                        new InventedProject("when")));

        LevellingResult result = level(portfolio, "{'budgetByFiscalYear': {'2025': 1, '2027': 2e6}, 'fixed': ['b']}");

        assertThat(result.delayMonths()).isEqualTo(Map.of("a", 12));
        assertThat(result.levelling().notes())
                .containsExactly(
                        "Fiscal year 2025 has ended, so its budget is left out.",
                        "Not counted, for want of a start date: Project when.",
                        "Counted as costing nothing, for want of a labour rate: Project free.");
        assertThat(level(
                                portfolio,
                                "{'budgetByFiscalYear': {'2027': 1e6}, 'budgetCurrency': 'eur', 'maxDelayMonths': 0}")
                        .levelling()
                        .summary())
                .contains("500,000\u00a0EUR over budget in 1 fiscal year");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'maxDelayMonths': -1} | maxDelayMonths: must be between 0 and 240
            {'priorities': {'a': 0}} | priorities.a: must be between 1 and
            {'priorities': {'z': 2}} | priorities.z: "z" is not among the selected projects
            {'fixed': ['z']} | fixed: "z" is not among
            {'drop': ['z']} | drop: "z" is not among
            {'latestFinish': {'a': '2027-10-30'}} | latestFinish.a: "a" finishes on 2027-10-31 without any delay
            {'latestFinish': {'undated': '2028-01-01'}} | latestFinish.undated: "undated" has no start date
            {'startsAfter': {'a': ['z']}} | startsAfter.a: "z" is not among
            {'startsAfter': {'a': ['a']}} | startsAfter.a: the links form a circle: "a" after "a"
            {'startsAfter': {'a': ['gone']}} | startsAfter.a: "gone" is cancelled
            {'startsAfter': {'a': ['b']}, 'drop': ['b']} | startsAfter.a: "b" is dropped
            {'startsAfter': {'begun': ['a']}} | startsAfter.begun: "begun" has begun
            {'startsAfter': {'a': ['b']}, 'fixed': ['a']} | startsAfter.a: "b" finishes on 2027-10-31 at the earliest
            {'budgetByFiscalYear': {'next': 1}} | budgetByFiscalYear.next: must be under a year
            {'budgetByFiscalYear': {'2027': 1}} | budgetByFiscalYear: the projects spend EUR and USD
            {'budgetByFiscalYear': {'2027': 1}, 'budgetCurrency': 'USD'} | budgetCurrency: the settings have no rate from EUR
            """)
    void namesTheFieldOfWhatCannotBeAsked(String request, String message) {
        Portfolio portfolio = portfolioOf(
                planned("a"),
                planned("b").in("EUR"),
                planned("gone").status("cancelled"),
                underWay("begun", 2),
                new InventedProject("undated"));

        assertThatThrownBy(() -> level(portfolio, request))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void refusesMoreThanItCanHold() {
        Portfolio portfolio = portfolioOf(IntStream.range(0, 519)
                .mapToObj(number -> planned("p" + number))
                .toArray());
        LevellingRequest usual = Json.readStored("{}", LevellingRequest.class);

        assertThatThrownBy(() -> level(portfolio, "{'maxDelayMonths': 240}"))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("518 projects can be levelled at once, and 519 could move");
        assertThatThrownBy(() -> new Levelling(usual, portfolio, Window.ALL, 10_000))
                .hasMessageContaining("too large for the server's memory");
    }
}
