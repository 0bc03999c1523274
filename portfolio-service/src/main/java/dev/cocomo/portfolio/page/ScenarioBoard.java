package dev.cocomo.portfolio.page;

import dev.cocomo.formats.json.Json;
import dev.cocomo.portfolio.Portfolio;
import dev.cocomo.portfolio.api.Supposing;
import dev.cocomo.portfolio.listing.Listing;
import dev.cocomo.portfolio.listing.ProjectRow;
import dev.cocomo.portfolio.scenario.Scenario;
import dev.cocomo.portfolio.scenario.ScenarioReport;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A scenario beside the plan. It is all in the address: {@code drop=id} and {@code delay=id:months}, on top of {@code
 * saved=id} if that is given.
 *
 * @param scenario the changes to the selected projects
 * @param whole those, and the saved ones to projects that the filter leaves out
 * @param changed the first few that it changes
 */
public record ScenarioBoard(
        Heading heading,
        Scenario scenario,
        Scenario whole,
        @Nullable ScenarioSheet saved,
        ScenarioFigures figures,
        TimeAxis axis,
        List<Lane> lanes,
        List<Lane> changed,
        int offeredCount) {
    private static final int OFFERED = 15;
    private static final int MOST_CHANGED = 20;

    /** Projects that the filter leaves out, or that have since gone or can no longer move, are passed over. */
    static ScenarioBoard of(Heading heading, Portfolio portfolio, Listing listing, @Nullable ScenarioReport saved) {
        Scenario base = saved == null ? Scenario.NONE : saved.stillSupposed().possibleIn(portfolio.unfiltered());
        Scenario asked = Supposing.scenario(
                        heading.at().all("drop"), heading.at().all("delay"))
                .possibleIn(portfolio);
        Scenario whole = base.overlaidWith(asked);
        Scenario scenario = whole.possibleIn(portfolio);
        Heading tidy = heading.withAddress(addressOf(asked, heading.at()));
        Scenario.ScenarioResult result = scenario.tryOn(portfolio, tidy.at().window());
        var figures = new ScenarioFigures(
                tidy, result.baseline(), List.of(new ScenarioFigures.Column("Scenario", result.scenario())));
        List<YearMonth> months = figures.months();
        TimeAxis axis = new TimeAxis(months.get(0), months.size(), portfolio.today());
        Listing.ProjectRows offered = listing.page(null, OFFERED);
        List<String> changed =
                scenario.projectIds().stream().limit(MOST_CHANGED).toList();
        // The offered come first and in their own order, so that a lane stays where it is when it is moved.
        Stream<String> shown = Stream.concat(
                offered.items().stream().map(ProjectRow::id),
                heading.at().one("search").isBlank() ? changed.stream() : Stream.empty());
        return new ScenarioBoard(
                tidy,
                scenario,
                whole,
                saved == null ? null : new ScenarioSheet(saved, !whole.equals(base)),
                figures,
                axis,
                lanes(shown.distinct(), portfolio, scenario, axis),
                lanes(changed.stream(), portfolio, scenario, axis),
                offered.total());
    }

    private static List<Lane> lanes(Stream<String> ids, Portfolio portfolio, Scenario scenario, TimeAxis axis) {
        return ids.flatMap(id -> portfolio.ledger().row(id).stream())
                .map(row -> Lane.of(row, scenario, axis))
                .toList();
    }

    private static Address addressOf(Scenario asked, Address given) {
        Address at = given.without("drop").without("delay");
        for (String id : new TreeSet<>(asked.drop())) {
            at = at.plus("drop", id);
        }
        for (Map.Entry<String, Integer> delay : new TreeMap<>(asked.delayMonths()).entrySet()) {
            at = at.plus("delay", delay.getKey() + ":" + delay.getValue());
        }
        return at;
    }

    public List<YearMonth> overCapacity() {
        return heading.overCapacity(figures.columns().get(0).outlook().demand());
    }

    public int changeCount() {
        return whole.projectIds().size();
    }

    public int filteredOutCount() {
        return changeCount() - scenario.projectIds().size();
    }

    public int unlistedCount() {
        return scenario.projectIds().size() - changed.size();
    }

    public boolean offersAll() {
        return offeredCount <= OFFERED;
    }

    public String dropJson() {
        return Json.text(whole.drop());
    }

    public String delaysJson() {
        return Json.text(whole.delayMonths());
    }

    /** This page with no scenario. */
    public Address blank() {
        return heading.at().without("drop").without("delay").without("saved");
    }

    /** Where a form goes once it has saved; the page's script fills in the id. */
    public String afterSaving() {
        return blank().plus("saved", "new").toString().replaceFirst("new$", "{id}");
    }

    public Address dropping(String id) {
        return forgetting(id).plus("drop", id);
    }

    public Address delaying(String id, Integer months) {
        int total = scenario.delayMonths().getOrDefault(id, 0) + months;
        return forgetting(id).plus("delay", id + ":" + Math.min(total, Scenario.MOST_MONTHS));
    }

    /** A saved change is taken back by a delay of nothing. */
    public Address undoing(String id) {
        return saved == null ? forgetting(id) : forgetting(id).plus("delay", id + ":0");
    }

    private Address forgetting(String id) {
        return heading.at()
                .minus("drop", id)
                .minus("delay", id + ":" + scenario.delayMonths().getOrDefault(id, 0));
    }
}
