package dev.cocomo.portfolio.page;

import dev.cocomo.kit.page.Formats;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.project.Status;
import dev.cocomo.portfolio.Portfolio;
import dev.cocomo.portfolio.demand.Demand;
import dev.cocomo.portfolio.demand.Window;
import dev.cocomo.portfolio.ledger.Filter;
import dev.cocomo.portfolio.ledger.Follow;
import dev.cocomo.portfolio.ledger.Ledger;
import dev.cocomo.portfolio.snapshot.Snapshot;
import dev.cocomo.portfolio.totals.Summary;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What stands above every page of the portfolio.
 *
 * @param snapshot present when the page shows one in place of the live portfolio
 * @param tags those that have few enough values to offer
 * @param warnings why the live figures may be wrong
 */
public record Heading(
        Address at,
        Summary summary,
        @Nullable Snapshot snapshot,
        List<TagChoice> tags,
        boolean empty,
        List<String> warnings) {
    private static final int MOST_TAGS = 30;
    private static final int MOST_VALUES = 200;

    public record Option(String value, String label) {}

    public record TagChoice(String name, List<Option> options) {}

    static Heading of(Address at, Portfolio portfolio, @Nullable Snapshot snapshot, List<String> warnings) {
        Ledger ledger = portfolio.ledger();
        List<TagChoice> tags = ledger.tagNames().stream()
                .filter(name -> ledger.countValues(name) <= MOST_VALUES)
                .limit(MOST_TAGS)
                .map(name -> new TagChoice(
                        name,
                        ledger.tagValues(name).stream()
                                .map(value -> new Option(Filter.tagText(name, value), value))
                                .toList()))
                .toList();
        return new Heading(at, portfolio.summary(), snapshot, tags, ledger.size() == 0, warnings);
    }

    public List<Option> statuses() {
        List<Option> options = new ArrayList<>(
                List.of(new Option("", "Any status"), new Option("planned,active,on-hold", "Still to deliver")));
        Stream.of(Status.values()).forEach(status -> options.add(new Option(Words.of(status), Formats.label(status))));
        String chosen = status();
        if (options.stream().noneMatch(option -> option.value().equals(chosen))) {
            options.add(new Option(chosen, chosen));
        }
        return options;
    }

    public String status() {
        return String.join(",", at.all("status"));
    }

    public boolean followsPlan() {
        return at.window().follow() == Follow.PLAN;
    }

    public boolean showsAllYears() {
        return at.one("years").equals("all");
    }

    /** Whether the charts reach a month. They open on the next three years. */
    boolean shows(YearMonth month) {
        YearMonth now = YearMonth.from(summary.requireOutlook().asOf());
        return showsAllYears() || (!month.isBefore(now) && month.isBefore(now.plusMonths(Window.MONTHS_AHEAD)));
    }

    /** A fiscal year is shown whole if any of it is. */
    boolean shows(Demand.FiscalYear year) {
        return shows(year.firstMonth()) || shows(year.lastMonth());
    }

    /** Months that have passed cannot be helped. */
    public List<YearMonth> overCapacity(Demand demand) {
        YearMonth now = YearMonth.from(summary.requireOutlook().asOf());
        return demand.monthsOverCapacity().stream()
                .filter(month -> showsAllYears() || !month.isBefore(now))
                .toList();
    }

    Stream<Demand.DemandMonth> monthsAhead(Demand demand) {
        YearMonth now = YearMonth.from(summary.requireOutlook().asOf());
        return demand.months().stream()
                .filter(month -> showsAllYears() || !month.month().isBefore(now));
    }

    Heading withAddress(Address other) {
        return new Heading(other, summary, snapshot, tags, empty, warnings);
    }
}
