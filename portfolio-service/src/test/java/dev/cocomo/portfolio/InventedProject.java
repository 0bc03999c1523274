package dev.cocomo.portfolio;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cocomo.events.MaintenanceState;
import dev.cocomo.events.MaintenanceState.MaintenanceYear;
import dev.cocomo.formats.json.Json;
import dev.cocomo.model.tracking.Progress;
import dev.cocomo.portfolio.feed.ProjectEvent;
import dev.cocomo.portfolio.feed.Revisions;
import dev.cocomo.portfolio.ledger.Filter;
import dev.cocomo.portfolio.ledger.Ledger;
import dev.cocomo.portfolio.settings.Settings;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/** An invented project with round figures, as the estimation service would publish it. */
public final class InventedProject {
    public static final LocalDate TODAY = LocalDate.of(2026, 12, 1);

    private final ObjectNode event = (ObjectNode) Json.tree("""
            {"revision": 1, "deleted": false, "tracking": {}, "recalibration": {"effortPm": 0, "cost": 0},
             "project": {"tags": {}},
             "estimate": {"model": {"id": "cocomo-ii-2000", "version": 1}, "stage": "post-architecture",
               "currency": "USD", "sloc": 32000, "totalRisk": 0,
               "mostLikely": {"effortPm": 100, "scheduleMonths": 10, "cost": 1000000}}}""".getBytes(StandardCharsets.UTF_8));

    /** 32,000 lines, 100 person-months, 10 months and 1,000,000 USD, with no start date. */
    public InventedProject(String id) {
        event.put("id", id);
        set("/project/name", "Project " + id);
    }

    public String id() {
        return event.get("id").asText();
    }

    public InventedProject set(String pointer, Object value) {
        int last = pointer.lastIndexOf('/');
        ObjectNode parent = last == 0 ? event : event.withObject(pointer.substring(0, last));
        parent.set(pointer.substring(last + 1), Json.toTree(value));
        return this;
    }

    public InventedProject revision(long revision) {
        return set("/revision", revision);
    }

    public InventedProject tag(String name, String value) {
        return set("/project/tags/" + name, value);
    }

    public InventedProject takes(double effortPm, double cost) {
        return set("/estimate/mostLikely/effortPm", effortPm).set("/estimate/mostLikely/cost", cost);
    }

    public InventedProject in(String currency) {
        return set("/estimate/currency", currency);
    }

    public InventedProject starts(String day) {
        return set("/project/startDate", day);
    }

    public InventedProject status(String status) {
        return set("/project/status", status);
    }

    public InventedProject tracked(double percentComplete, double forecastEffortPm, LocalDate finish) {
        return set(
                "/tracking/progress",
                new Progress(100, percentComplete, 0, percentComplete, null, forecastEffortPm, null, finish, null));
    }

    public InventedProject deleted() {
        event.put("deleted", true).remove(List.of("project", "estimate"));
        return this;
    }

    /** The same effort and cost each year. */
    public MaintenanceState maintained(long revision, int years, double effortPm, double cost) {
        return new MaintenanceState(
                id(),
                revision,
                1,
                false,
                event.at("/estimate/currency").asText(),
                IntStream.rangeClosed(1, years)
                        .mapToObj(year -> new MaintenanceYear(year, effortPm, cost))
                        .toList());
    }

    public String json() {
        return event.toString();
    }

    public ProjectEvent event() {
        return Json.readStored(event, ProjectEvent.class);
    }

    /** A portfolio of projects and plans, applied in this order. */
    public static Portfolio portfolioOf(Object... events) {
        Ledger ledger = new Ledger();
        Revisions revisions = new Revisions(ledger);
        for (Object event : events) {
            apply(revisions, event);
        }
        return new Portfolio(ledger, Filter.ALL, Settings.DEFAULT, TODAY);
    }

    public static void apply(Revisions revisions, Object event) {
        if (event instanceof InventedProject project) {
            revisions.apply(project.event());
        } else {
            revisions.apply((MaintenanceState) event);
        }
    }

    public static Portfolio under(String settings, Portfolio portfolio) {
        return new Portfolio(
                portfolio.ledger(),
                portfolio.filter(),
                Json.read(settings.getBytes(StandardCharsets.UTF_8), Settings.class),
                portfolio.today());
    }
}
