package dev.cocomo.portfolio.scenario;

import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.Words;
import dev.cocomo.portfolio.Portfolio;
import dev.cocomo.portfolio.demand.Calendar;
import dev.cocomo.portfolio.demand.Demand;
import dev.cocomo.portfolio.demand.Window;
import dev.cocomo.portfolio.demand.Workload;
import dev.cocomo.portfolio.ledger.Filter;
import dev.cocomo.portfolio.ledger.Ledger;
import dev.cocomo.portfolio.ledger.Row;
import dev.cocomo.portfolio.totals.Summary;
import dev.cocomo.portfolio.totals.Sums;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A change to try out. Nothing is stored.
 *
 * @param drop the ids of the projects to leave out, with their maintenance
 * @param delayMonths how much later each of these projects starts; negative for earlier
 */
public record Scenario(Set<String> drop, Map<String, Integer> delayMonths) {
    private static final int MOST_PROJECTS = 10_000;
    private static final int MOST_MONTHS = 240;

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
    }

    /** The portfolio at one moment, without the change and with it. */
    public record ScenarioResult(Outlook baseline, Outlook scenario) {}

    public record Outlook(Summary summary, Demand demand) {}

    public ScenarioResult tryOn(Portfolio portfolio, Window window) {
        return portfolio.ledger().atOnce(() -> {
            Checks checks = new Checks();
            List<Row> out = new ArrayList<>();
            List<Row> in = new ArrayList<>();
            drop.forEach(id -> find(portfolio, "drop", id, checks).ifPresent(out::add));
            delayMonths.forEach((id, months) -> find(portfolio, "delayMonths", id, checks)
                    .ifPresent(row -> {
                        LocalDate start = row.startDate();
                        if (start == null) {
                            checks.fail("delayMonths", Words.quoted(id) + " has no start date to delay");
                        } else {
                            out.add(row);
                            in.add(row.startingOn(start.plusMonths(months)));
                        }
                    }));
            checks.done();
            return new ScenarioResult(
                    outlook(portfolio, window, List.of(), List.of()), outlook(portfolio, window, out, in));
        });
    }

    private static Optional<Row> find(Portfolio portfolio, String field, String id, Checks checks) {
        Optional<Row> row = portfolio.ledger().row(id).filter(portfolio.filter()::selects);
        checks.that(row.isPresent(), field, Words.quoted(id) + " is not among the selected projects");
        return row;
    }

    private static Outlook outlook(Portfolio portfolio, Window window, List<Row> out, List<Row> in) {
        Ledger ledger = portfolio.ledger();
        Filter filter = portfolio.filter();
        return new Outlook(
                ledger.suppose(Sums.RECIPE, filter, out, in, sums -> sums.summary(portfolio.settings())),
                ledger.suppose(Workload.RECIPE, filter, out, in, Calendar::new)
                        .demand(portfolio.settings(), filter, window));
    }
}
