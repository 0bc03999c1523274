package dev.cocomo.portfolio;

import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.portfolio.demand.Calendar;
import dev.cocomo.portfolio.demand.Demand;
import dev.cocomo.portfolio.demand.Window;
import dev.cocomo.portfolio.demand.Workload;
import dev.cocomo.portfolio.ledger.Filter;
import dev.cocomo.portfolio.ledger.Ledger;
import dev.cocomo.portfolio.ledger.Row;
import dev.cocomo.portfolio.listing.Attention;
import dev.cocomo.portfolio.listing.Listing;
import dev.cocomo.portfolio.listing.ProjectRow;
import dev.cocomo.portfolio.listing.Sort;
import dev.cocomo.portfolio.settings.Settings;
import dev.cocomo.portfolio.totals.Grouping;
import dev.cocomo.portfolio.totals.Summary;
import dev.cocomo.portfolio.totals.Sums;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Some of the projects, now or in a snapshot, and the assumptions under which they are added up.
 *
 * @param today the first day that is still to come; for a snapshot, the day on which it was taken
 */
public record Portfolio(Ledger ledger, Filter filter, Settings settings, LocalDate today) {
    public Summary summary() {
        return ledger.read(new Sums.On(today), filter, sums -> sums.summary(settings));
    }

    /** The selected rows and their totals, of one moment. */
    public record Moment(Summary summary, List<Row> rows) {}

    public Moment moment() {
        // Whatever is not yet added up is added up before changes are made to wait.
        summary();
        return ledger.atOnce(() -> new Moment(summary(), ledger.rows(filter)));
    }

    public Grouping.Groups groups(String by) {
        return new Grouping(by, today).of(ledger, filter, settings);
    }

    public Demand demand(Window window) {
        return ledger.read(new Workload.Of(window.follow(), today), filter, Calendar::new)
                .demand(settings, filter, window);
    }

    public Listing listing(String sort, String search) {
        return new Listing(ledger, filter, Sort.parse(sort, settings.exchange(), today), search.strip(), today);
    }

    public Attention attention(int limit) {
        return Attention.among(ledger.rows(filter), today, limit);
    }

    public ProjectRow project(String id) {
        return ProjectRow.of(ledger.row(id).orElseThrow(() -> RefusedException.notFound("project", id)), today);
    }

    public Portfolio unfiltered() {
        return new Portfolio(ledger, Filter.ALL, settings, today);
    }

    public Portfolio withCorrelation(@Nullable Double correlation) {
        return correlation == null ? this : new Portfolio(ledger, filter, settings.withCorrelation(correlation), today);
    }
}
