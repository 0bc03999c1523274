package dev.cocomo.standalone.demo;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.events.ProjectChange;
import dev.cocomo.formats.json.Json;
import dev.cocomo.model.backlog.WorkItem;
import dev.cocomo.model.estimate.Totals;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.standalone.demo.Organisation.Entry;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What the organisation has been through: first estimates, a calibration, a budget, and work since. Any step can be repeated. */
final class Story {
    private static final String ARCHIVE = "/archives/demo-history";
    private static final String ALL = "?limit=1000";
    private static final String BUDGET = "Approved budget";

    private final OwnApi api;
    private final LocalDate today;
    private final List<Entry> budgeted;
    private final List<Entry> latecomers;
    private final List<Entry> tracked;

    Story(OwnApi api, Organisation organisation, LocalDate today) {
        this.api = api;
        this.today = today;
        budgeted = organisation.projects().stream()
                .filter(entry -> !entry.afterBudget())
                .toList();
        latecomers = organisation.projects().stream().filter(Entry::afterBudget).toList();
        tracked = budgeted.stream().filter(entry -> entry.backlog() != null).toList();
    }

    List<Runnable> steps() {
        return List.of(
                this::setUp,
                () -> add(budgeted),
                this::fillBacklogs,
                () -> snapshotAll("First estimates"),
                this::calibrate,
                () -> snapshotAll(BUDGET),
                this::work,
                () -> snapshotPortfolio("Quarterly review"),
                this::addLatecomers);
    }

    private void setUp() {
        if (find(api.get("/models"), "/id", Organisation.MODEL).isEmpty()) {
            api.post(
                    "/models", Map.of("id", Organisation.MODEL, "from", Models.COCOMO_2000, "name", "Demo (invented)"));
        }
        api.put(ARCHIVE, Map.of("name", "Earlier projects (invented)"));
        api.send("POST", ARCHIVE + "/imports", "text/csv", Organisation.history());
        api.put(
                "/portfolio/settings",
                Map.of(
                        "reportingCurrency", "USD",
                        "rates", Map.of("EUR", 1.1),
                        "capacity", List.of(Map.of("staff", 180), hiredUpTo(200, 2), hiredUpTo(225, 6))));
    }

    private Map<String, Object> hiredUpTo(int staff, int inMonths) {
        return Map.of("from", YearMonth.from(today).plusMonths(inMonths).toString(), "staff", staff);
    }

    private void add(List<Entry> entries) {
        entries.forEach(entry -> api.put(path(entry), entry.asOf(today)));
        for (Entry entry : entries) {
            if (entry.maintenance() != null) {
                api.put("/maintenance" + path(entry), entry.maintenance());
            }
        }
    }

    /** After the last snapshot, so that the board report has something to explain. */
    private void addLatecomers() {
        add(latecomers);
        awaitPortfolio();
    }

    private void fillBacklogs() {
        List<Runnable> waits = tracked.stream()
                .map(entry -> report(entry, backlog(entry).start(today), List.of(), atStart(entry)))
                .toList();
        waits.forEach(Runnable::run);
    }

    private void calibrate() {
        List.of("constant", "exponent", "drivers").forEach(method -> calibration(method, List.of()));
        api.post(calibration("analogy", List.of("unit")) + "/accept", Map.of("model", Organisation.MODEL));
        api.await(
                "/projects" + ALL,
                page -> page.path("items")
                        .valueStream()
                        .filter(project ->
                                project.at("/figures/model/id").asText().equals(Organisation.MODEL))
                        .allMatch(
                                project -> project.at("/figures/model/version").asInt() > 1));
    }

    private String calibration(String method, List<String> strata) {
        String id = find(api.get(ARCHIVE + "/calibrations"), "/options/method", method)
                .orElseGet(() -> api.post(
                        ARCHIVE + "/calibrations",
                        Map.of("method", method, "strata", strata, "model", Organisation.MODEL, "chronological", true)))
                .path("id")
                .asText();
        api.await("/calibrations/" + id, job -> job.has("finishedAt"));
        return "/calibrations/" + id;
    }

    private void work() {
        List<Runnable> waits = new ArrayList<>();
        for (Entry entry : tracked) {
            JsonNode snapshot = snapshot(path(entry), BUDGET);
            api.put(
                    path(entry) + "/progress/baseline",
                    Map.of("snapshot", snapshot.path("id").asText()));
            JsonNode revision = api.get(
                    path(entry) + "/revisions/" + snapshot.path("revision").asText());
            Totals budget = Json.readStored(revision.at("/estimate/mostLikely"), Totals.class);
            waits.add(report(entry, today, atStart(entry), backlog(entry).on(today, entry.project(), budget)));
        }
        waits.forEach(Runnable::run);
    }

    /** Sends what has changed as a tracker would. Returns a wait until it counts, so that the projects overlap. */
    private Runnable report(Entry entry, LocalDate day, List<WorkItem> before, List<WorkItem> items) {
        Set<WorkItem> known = Set.copyOf(before);
        List<Map<String, Object>> events = items.stream()
                .filter(item -> !known.contains(item))
                .map(item -> event(entry, day, item))
                .toList();
        api.send("POST", "/events", "application/cloudevents-batch+json", Json.write(events));
        double points = items.stream()
                .filter(item -> item.dropped() == null)
                .mapToDouble(item -> Objects.requireNonNull(item.points()))
                .sum();
        double hours = items.stream()
                .mapToDouble(item -> Objects.requireNonNull(item.hoursSpent()))
                .sum();
        return () -> api.await(
                path(entry) + "/progress",
                report -> report.at("/progress/points").asDouble() == points
                        && report.at("/progress/hoursSpent").asDouble() == hours);
    }

    private static Map<String, Object> event(Entry entry, LocalDate day, WorkItem item) {
        return Map.ofEntries(
                Map.entry("specversion", "1.0"),
                Map.entry("id", entry.id() + "/" + item.id() + "/" + day),
                Map.entry("source", "/demo"),
                Map.entry("type", ProjectChange.WORK_ITEM_CHANGED),
                Map.entry("subject", entry.id()),
                Map.entry("time", day.atStartOfDay(ZoneOffset.UTC).toInstant().toString()),
                Map.entry("data", item));
    }

    private void snapshotAll(String name) {
        budgeted.forEach(entry -> snapshot(path(entry), name));
        snapshotPortfolio(name);
    }

    /** A snapshot holds what the portfolio has heard, so every change has to have reached it first. */
    private void snapshotPortfolio(String name) {
        awaitPortfolio();
        snapshot("/portfolio", name);
    }

    private void awaitPortfolio() {
        api.await("/portfolio/projects" + ALL, rows -> revisions(rows).equals(revisions(api.get("/projects" + ALL))));
        api.await(
                "/portfolio",
                summary -> Math.abs(summary.path("maintenanceEffortPm").asDouble() - maintenancePm()) < 1e-3);
    }

    /** The effort of all plans, once each has caught up with its project. */
    private double maintenancePm() {
        Map<String, Long> revisions = revisions(api.get("/projects" + ALL));
        return api.get("/maintenance/projects" + ALL)
                .path("items")
                .valueStream()
                .map(plan -> plan.path("id").asText())
                .map(id -> api.await(
                        "/maintenance/projects/" + id,
                        plan -> plan.path("projectRevision").asLong() >= revisions.getOrDefault(id, 0L)))
                .mapToDouble(plan -> plan.at("/projection/maintenance/effortPm").asDouble())
                .sum();
    }

    private JsonNode snapshot(String owner, String name) {
        String path = owner + "/snapshots";
        return find(api.get(path), "/name", name).orElseGet(() -> api.post(path, Map.of("name", name)));
    }

    private static Map<String, Long> revisions(JsonNode page) {
        return page.path("items")
                .valueStream()
                .collect(Collectors.toMap(
                        row -> row.path("id").asText(),
                        row -> row.path("revision").asLong()));
    }

    private static Optional<JsonNode> find(JsonNode page, String pointer, String value) {
        return page.path("items")
                .valueStream()
                .filter(item -> item.at(pointer).asText().equals(value))
                .findFirst();
    }

    private List<WorkItem> atStart(Entry entry) {
        return backlog(entry).atStart(entry.project(), today);
    }

    private static Backlog backlog(Entry entry) {
        return Objects.requireNonNull(entry.backlog());
    }

    private static String path(Entry entry) {
        return "/projects/" + entry.id();
    }
}
