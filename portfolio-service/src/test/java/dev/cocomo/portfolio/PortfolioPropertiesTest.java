package dev.cocomo.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cocomo.formats.json.Json;
import dev.cocomo.model.project.Status;
import dev.cocomo.portfolio.comparison.PortfolioComparison;
import dev.cocomo.portfolio.comparison.ProjectChange;
import dev.cocomo.portfolio.demand.Demand;
import dev.cocomo.portfolio.demand.Window;
import dev.cocomo.portfolio.feed.Revisions;
import dev.cocomo.portfolio.ledger.Aggregate;
import dev.cocomo.portfolio.ledger.Filter;
import dev.cocomo.portfolio.ledger.Ledger;
import dev.cocomo.portfolio.listing.Listing;
import dev.cocomo.portfolio.listing.ProjectRow;
import dev.cocomo.portfolio.settings.Settings;
import dev.cocomo.portfolio.totals.Summary;
import dev.cocomo.portfolio.totals.Sums;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** What holds for any history of events. */
class PortfolioPropertiesTest {
    private static final List<String> STATUSES = List.of("planned", "active", "finished", "cancelled");
    private static final List<Filter> FILTERS = List.of(
            Filter.ALL,
            new Filter(Map.of("unit", Set.of("u0", "u1")), Set.of(), Set.of(), Set.of(), null),
            new Filter(Map.of("unit", Set.of("u2")), Set.of(Status.ACTIVE), Set.of(), Set.of("EUR"), true));

    @Property(tries = 25, seed = "2")
    void viewsKeptUpThroughAnyOrderAndRepeatsEqualThoseWorkedOutAfresh(@ForAll long seed) {
        Random random = new Random(seed);
        List<Object> events = history(random);
        Ledger afresh = InventedProject.portfolioOf(events.toArray()).ledger();

        List<Object> jumbled = new ArrayList<>(events);
        jumbled.addAll(events.subList(0, events.size() / 2));
        Collections.shuffle(jumbled, random);
        Ledger keptUp = new Ledger();
        views(keptUp);
        Revisions revisions = new Revisions(keptUp);
        jumbled.forEach(event -> InventedProject.apply(revisions, event));

        assertThat(views(keptUp)).isEqualTo(views(afresh));
    }

    @Property(tries = 25, seed = "3")
    void totalsAreTheSumOfTheirRowsGroupsAndMonths(@ForAll long seed) {
        Ledger ledger =
                InventedProject.portfolioOf(history(new Random(seed)).toArray()).ledger();
        for (Filter filter : FILTERS) {
            Portfolio portfolio = new Portfolio(ledger, filter, Settings.DEFAULT, InventedProject.TODAY);
            Summary total = portfolio.summary();
            List<ProjectRow> rows = allPages(portfolio.listing("-cost", ""), 7);

            assertThat(rows).hasSize(total.projectCount()).doesNotHaveDuplicates();
            assertThat(total.effortPm()).isEqualTo(exactly(rows.stream().map(ProjectRow::effortPm)));
            total.ownershipCostByCurrency()
                    .forEach((currency, cost) -> assertThat(cost)
                            .isEqualTo(exactly(rows.stream()
                                    .filter(row -> row.currency().equals(currency))
                                    .map(ProjectRow::ownershipCost))));
            assertThat(exactly(portfolio.groups("tag:unit").items().stream()
                            .map(group -> group.summary().effortPm())))
                    .isCloseTo(total.effortPm(), within(1e-7));

            Demand demand = portfolio.demand(Window.ALL);
            double apart = demand.undated().effortPm() + demand.cancelled().effortPm();
            assertThat(apart + exactly(demand.months().stream().map(Demand.DemandMonth::staff)))
                    .isCloseTo(total.effortPm() + total.maintenanceEffortPm(), within(1e-7));
            Demand forecast = portfolio.demand(Window.FORECAST);
            double upkeep = exactly(rows.stream()
                    .filter(row -> row.status() != Status.CANCELLED)
                    .map(ProjectRow::maintenanceEffortPm));
            assertThat(forecast.undated().effortPm()
                            + forecast.cancelled().effortPm()
                            + exactly(forecast.months().stream().map(Demand.DemandMonth::staff)))
                    .isCloseTo(total.forecastEffortPm() + upkeep, within(1e-7));
            assertThat(total.outlook().spentEffortPm() + total.outlook().toComeEffortPm())
                    .isCloseTo(total.forecastEffortPm(), within(1e-7));
            double costApart = euros(demand.undated().costByCurrency())
                    + euros(demand.cancelled().costByCurrency());
            assertThat(costApart + exactly(demand.fiscalYears().stream().map(year -> euros(year.costByCurrency()))))
                    .isCloseTo(euros(total.ownershipCostByCurrency()), within(1e-4));
        }
    }

    @Property(tries = 15, seed = "4")
    void aComparisonLeadsFromOneTotalToTheOther(@ForAll long seed) {
        List<Object> events = history(new Random(seed));
        Portfolio before =
                InventedProject.portfolioOf(events.subList(0, events.size() / 3).toArray());
        Portfolio after = InventedProject.portfolioOf(events.toArray());

        PortfolioComparison comparison = PortfolioComparison.of(before, after);
        List<ProjectChange> paged = new ArrayList<>();
        String next = null;
        do {
            PortfolioComparison page = PortfolioComparison.of(before, after, next, 7);
            assertThat(page.effortPm()).isEqualTo(comparison.effortPm());
            paged.addAll(page.projects());
            next = page.next();
        } while (next != null);
        assertThat(paged)
                .isEqualTo(comparison.projects())
                .hasSize(comparison.addedCount() + comparison.removedCount() + comparison.changedCount())
                .isSortedAccordingTo(Comparator.comparingDouble(
                        change -> -Math.abs(change.effortPm().difference())));

        assertThat(comparison.effortPm().before()).isEqualTo(before.summary().effortPm());
        assertThat(comparison.effortPm().after()).isEqualTo(after.summary().effortPm());
        assertThat(comparison.costByCurrency().get("EUR").after())
                .isEqualTo(euros(after.summary().costByCurrency()));
        assertThat(comparison.costByCurrency().values())
                .allSatisfy(cost -> assertThat(cost.before()
                                + cost.added()
                                + cost.removed()
                                + cost.recalibration()
                                + cost.projectChanges())
                        .isCloseTo(cost.after(), within(1e-4)));
    }

    @Test
    void aLargeSelectionIsPagedInOrderOutOfTheSharedRanking() {
        Object[] projects = IntStream.range(0, 4500)
                .mapToObj(n ->
                        new InventedProject("p" + n).tag("unit", "u" + n % 4).takes(n % 100, 0))
                .toArray();
        Portfolio half = new Portfolio(
                InventedProject.portfolioOf(projects).ledger(),
                FILTERS.get(1),
                Settings.DEFAULT,
                InventedProject.TODAY);

        assertThat(allPages(half.listing("-effortPm", ""), 1000))
                .hasSize(2250)
                .allMatch(row -> row.effortPm() % 4 < 2)
                .isSortedAccordingTo(
                        Comparator.comparing(ProjectRow::effortPm).reversed().thenComparing(ProjectRow::id));
    }

    @Test
    void aChangeDoesNotWaitForAFirstReadAndIsCountedInIt() {
        Ledger ledger = InventedProject.portfolioOf(new InventedProject("a")).ledger();
        Revisions revisions = new Revisions(ledger);
        Aggregate.Recipe<Sums> interrupted = () -> {
            CompletableFuture.runAsync(() -> revisions.apply(new InventedProject("b").event()))
                    .orTimeout(30, TimeUnit.SECONDS)
                    .join();
            return new Sums.On(InventedProject.TODAY).create();
        };

        assertThat(ledger.read(interrupted, Filter.ALL, Sums::projectCount)).isEqualTo(2);
    }

    @Property(tries = 10, seed = "5")
    void aSearchThatFindsEverythingPagesLikeNoSearch(@ForAll long seed) {
        Portfolio portfolio =
                InventedProject.portfolioOf(history(new Random(seed)).toArray());

        assertThat(allPages(portfolio.listing("-cost", "PROJECT"), 7))
                .isEqualTo(allPages(portfolio.listing("-cost", ""), 7));
    }

    @Test
    void anAggregateThatWasLetGoIsWorkedOutAgain() {
        Portfolio portfolio = InventedProject.portfolioOf();
        portfolio.summary();
        Revisions revisions = new Revisions(portfolio.ledger());
        IntStream.range(0, 2500)
                .forEach(n -> revisions.apply(
                        new InventedProject("p" + n).tag("id", "p" + n).event()));

        assertThat(portfolio.summary().effortPm()).isEqualTo(250_000);
        assertThatThrownBy(() -> portfolio.groups("tag:id")).hasMessageContaining("more than 2000 groups");
    }

    private static List<Object> history(Random random) {
        List<Object> events = new ArrayList<>();
        for (int revision = 1; revision <= 120; revision++) {
            InventedProject project = new InventedProject("p" + random.nextInt(40))
                    .revision(revision)
                    .takes(random.nextDouble() * 2000, random.nextDouble() * 1e7)
                    .set("/estimate/mostLikely/scheduleMonths", random.nextDouble() * 40)
                    .set("/estimate/sloc", random.nextDouble() * 3e5)
                    .set("/recalibration/cost", random.nextGaussian() * 1e5)
                    .in(random.nextBoolean() ? "USD" : "EUR")
                    .status(STATUSES.get(random.nextInt(STATUSES.size())));
            if (random.nextInt(5) > 0) {
                project.tag("unit", "u" + random.nextInt(3));
            }
            if (random.nextInt(5) > 0) {
                project.starts(
                        LocalDate.of(2026, 1, 1).plusDays(random.nextInt(1000)).toString());
            }
            if (random.nextBoolean()) {
                events.add(project.maintained(
                        revision, random.nextInt(6), random.nextDouble() * 50, random.nextDouble() * 1e5));
            }
            if (random.nextInt(3) == 0) {
                project.tracked(
                        random.nextInt(101),
                        random.nextDouble() * 2000,
                        LocalDate.of(2026, 1, 1).plusDays(random.nextInt(2000)));
            }
            if (random.nextInt(3) == 0) {
                project.set("/project/actuals/effortPm", 1 + random.nextDouble() * 2000);
            }
            events.add(random.nextInt(8) == 0 ? project.deleted() : project);
        }
        return events;
    }

    private static String views(Ledger ledger) {
        return Json.text(FILTERS.stream()
                .map(filter -> new Portfolio(ledger, filter, Settings.DEFAULT, InventedProject.TODAY))
                .map(view -> List.of(
                        view.summary(),
                        view.demand(Window.ALL),
                        view.demand(Window.FORECAST),
                        view.groups("tag:unit"),
                        view.listing("finishDate", "").page(null, 100)))
                .toList());
    }

    private static List<ProjectRow> allPages(Listing listing, int limit) {
        List<ProjectRow> rows = new ArrayList<>();
        String next = null;
        do {
            Listing.ProjectRows page = listing.page(next, limit);
            rows.addAll(page.items());
            next = page.next();
        } while (next != null);
        return rows;
    }

    private static double euros(Map<String, Double> costs) {
        return costs.getOrDefault("EUR", 0.0);
    }

    private static double exactly(Stream<Double> terms) {
        return Double.parseDouble(terms.map(BigDecimal::new)
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .toString());
    }
}
