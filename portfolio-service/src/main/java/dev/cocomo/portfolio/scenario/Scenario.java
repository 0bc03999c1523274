package dev.cocomo.portfolio.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.kit.page.Formats;
import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.project.Status;
import dev.cocomo.portfolio.Portfolio;
import dev.cocomo.portfolio.demand.Calendar;
import dev.cocomo.portfolio.demand.Demand;
import dev.cocomo.portfolio.demand.Window;
import dev.cocomo.portfolio.demand.Workload;
import dev.cocomo.portfolio.ledger.Filter;
import dev.cocomo.portfolio.ledger.Follow;
import dev.cocomo.portfolio.ledger.Ledger;
import dev.cocomo.portfolio.ledger.Row;
import dev.cocomo.portfolio.totals.Summary;
import dev.cocomo.portfolio.totals.Sums;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A change to try out.
 *
 * @param drop the ids of the projects to stop today, with their maintenance; what they have spent stays spent
 * @param delayMonths how much later each of these projects starts, or negative for earlier; one that has begun is
 *     paused for so long
 * @param levelling discarded; it lets the answer of a levelling be sent back whole
 */
public record Scenario(
        Set<String> drop,
        Map<String, Integer> delayMonths,
        @Nullable JsonNode levelling) {
    public static final int MOST_MONTHS = 240;
    public static final Scenario NONE = new Scenario(Set.of(), Map.of());

    private static final int MOST_PROJECTS = 10_000;

    public Scenario {
        Checks checks = new Checks()
                .count("drop", drop.size(), MOST_PROJECTS)
                .count("delayMonths", delayMonths.size(), MOST_PROJECTS);
        for (Map.Entry<String, Integer> delay : delayMonths.entrySet()) {
            String field = "delayMonths." + delay.getKey();
            checks.between(field, delay.getValue(), -MOST_MONTHS, MOST_MONTHS)
                    .that(!drop.contains(delay.getKey()), field, "is also dropped");
        }
        checks.done();
        levelling = null;
    }

    public Scenario(Set<String> drop, Map<String, Integer> delayMonths) {
        this(drop, delayMonths, null);
    }

    /** The portfolio at one moment, without the change and with it. */
    public record ScenarioResult(Outlook baseline, Outlook scenario) {}

    public record Outlook(Summary summary, Demand demand) {}

    /** The rows that the scenario takes out, and those that it puts in their place. */
    record Swap(List<Row> out, List<Row> in) {}

    /** In order. */
    public Set<String> projectIds() {
        Set<String> ids = new TreeSet<>(drop);
        ids.addAll(delayMonths.keySet());
        return ids;
    }

    /** The other's changes replace this one's to the same projects, so a delay of 0 takes a change back. */
    public Scenario overlaidWith(Scenario other) {
        Scenario rest = without(other.projectIds());
        Set<String> dropped = new HashSet<>(rest.drop);
        dropped.addAll(other.drop);
        Map<String, Integer> delays = new HashMap<>(rest.delayMonths);
        delays.putAll(other.delayMonths);
        delays.values().removeIf(months -> months == 0);
        return new Scenario(dropped, delays);
    }

    /** Without the changes to projects that the filter leaves out, that have gone, or that can no longer move so. */
    public Scenario possibleIn(Portfolio portfolio) {
        Set<String> impossible = projectIds();
        impossible.removeIf(id -> selected(portfolio, id)
                .filter(row -> drop.contains(id)
                        || obstacleToDelay(row, delayMonths.getOrDefault(id, 0), portfolio.today())
                                .isEmpty())
                .isPresent());
        return without(impossible);
    }

    Scenario without(Set<String> ids) {
        Set<String> dropped = new HashSet<>(drop);
        dropped.removeAll(ids);
        Map<String, Integer> delays = new HashMap<>(delayMonths);
        delays.keySet().removeAll(ids);
        return new Scenario(dropped, delays);
    }

    /** What it does to a project, in a few words; empty if nothing. */
    public String describe(String id, boolean begun) {
        if (drop.contains(id)) {
            return "Dropped";
        }
        int months = delayMonths.getOrDefault(id, 0);
        if (months > 0 && begun) {
            return "Paused for " + Formats.count(months, "month");
        }
        return months == 0 ? "" : Formats.count(Math.abs(months), "month") + (months > 0 ? " later" : " earlier");
    }

    public ScenarioResult tryOn(Portfolio portfolio, Window window) {
        // Whatever is not yet added up is added up before changes are made to wait.
        NONE.outlookOf(portfolio, window);
        return portfolio
                .ledger()
                .atOnce(() -> new ScenarioResult(NONE.outlookOf(portfolio, window), outlookOf(portfolio, window)));
    }

    /** A copy of the selected projects with the change made, of which any view can be read. */
    public Portfolio appliedTo(Portfolio portfolio, Follow follow) {
        Ledger copy = new Ledger();
        portfolio.ledger().rows(portfolio.filter()).forEach(row -> copy.set(row.id(), row));
        Portfolio changed = new Portfolio(copy, portfolio.filter(), portfolio.settings(), portfolio.today());
        Swap swap = swap(changed, follow);
        swap.out().forEach(row -> copy.set(row.id(), null));
        swap.in().forEach(row -> copy.set(row.id(), row));
        return changed;
    }

    Swap swap(Portfolio portfolio, Follow follow) {
        Checks checks = new Checks();
        LocalDate today = portfolio.today();
        List<Row> out = new ArrayList<>();
        List<Row> in = new ArrayList<>();
        drop.forEach(id -> find(portfolio, "drop", id, checks).ifPresent(row -> {
            out.add(row);
            row.dropped(today).ifPresent(in::add);
        }));
        delayMonths.forEach((id, months) -> find(portfolio, "delayMonths", id, checks)
                .ifPresent(row -> {
                    Optional<String> obstacle = obstacleToDelay(row, months, today);
                    if (obstacle.isPresent()) {
                        checks.fail("delayMonths", Words.quoted(id) + " " + obstacle.get());
                    } else {
                        out.add(row);
                        in.add(row.delayed(months, follow, today));
                    }
                }));
        checks.done();
        return new Swap(out, in);
    }

    /** Why a project cannot be moved by so many months, as the end of a sentence about it. */
    public static Optional<String> obstacleToDelay(Row row, int months, LocalDate today) {
        LocalDate start = row.startDate();
        if (start == null) {
            return Optional.of("has no start date to delay");
        }
        if (months != 0 && row.labels().status() == Status.FINISHED) {
            return Optional.of("has finished, so it cannot be moved");
        }
        if (months < 0 && row.facts().hasBegun(today)) {
            return Optional.of("has begun, so it can be paused but not started earlier");
        }
        return months < 0 && start.plusMonths(months).isBefore(today)
                ? Optional.of("would start in the past, on " + start.plusMonths(months))
                : Optional.empty();
    }

    private static Optional<Row> find(Portfolio portfolio, String field, String id, Checks checks) {
        Optional<Row> row = selected(portfolio, id);
        checks.that(row.isPresent(), field, Words.quoted(id) + " is not among the selected projects");
        return row;
    }

    private static Optional<Row> selected(Portfolio portfolio, String id) {
        return portfolio.ledger().row(id).filter(portfolio.filter()::selects);
    }

    /** Unless it changes nothing, call it within {@link Ledger#atOnce}. */
    Outlook outlookOf(Portfolio portfolio, Window window) {
        Swap swap = swap(portfolio, window.follow());
        List<Row> out = swap.out();
        List<Row> in = swap.in();
        Ledger ledger = portfolio.ledger();
        Filter filter = portfolio.filter();
        return new Outlook(
                ledger.suppose(
                        new Sums.On(portfolio.today()), filter, out, in, sums -> sums.summary(portfolio.settings())),
                ledger.suppose(new Workload.Of(window.follow(), portfolio.today()), filter, out, in, Calendar::new)
                        .demand(portfolio.settings(), filter, window));
    }
}
