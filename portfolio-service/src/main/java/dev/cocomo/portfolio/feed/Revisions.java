package dev.cocomo.portfolio.feed;

import dev.cocomo.events.Edits;
import dev.cocomo.events.MaintenanceState;
import dev.cocomo.portfolio.ledger.Filter;
import dev.cocomo.portfolio.ledger.Ledger;
import dev.cocomo.portfolio.ledger.Row;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjLongConsumer;

/** Keeps the highest revision of each project and plan in a ledger, so that order and repeats make no difference. */
public final class Revisions {
    private final Ledger ledger;
    private final Map<String, Long> deletions = new HashMap<>();
    private final Map<String, MaintenanceState> plans = new HashMap<>();

    /** Only of the projects whose last revision gave them. */
    private final Map<String, Edits> edits = new HashMap<>();

    /** A project's row and its edits, as of one revision. */
    public record Edited(Row row, Edits edits) {}

    // Pages read these while they hold the ledger, so they must not wait for an event that is waiting for it.
    private final AtomicInteger projectCount = new AtomicInteger();
    private final AtomicInteger planCount = new AtomicInteger();

    public Revisions(Ledger ledger) {
        this.ledger = ledger;
    }

    /** Returns the change, if the event made one. */
    public synchronized Optional<Changes.Changed> apply(ProjectEvent event) {
        String id = event.id();
        long known = ledger.row(id).map(Row::revision).orElseGet(() -> deletions.getOrDefault(id, 0L));
        if (event.revision() <= known) {
            return Optional.empty();
        }
        Row row = event.toRow();
        edits.compute(id, (same, before) -> row == null ? null : event.edits());
        if (row == null) {
            deletions.put(id, event.revision());
            ledger.set(id, null);
        } else {
            deletions.remove(id);
            ledger.set(id, row.with(plans.get(id)));
        }
        projectCount.addAndGet(known == 0 ? 1 : 0);
        return Optional.of(new Changes.Changed(id, event.revision(), row == null));
    }

    /** A plan that arrives before its project waits for it. */
    public synchronized Optional<Changes.Changed> apply(MaintenanceState plan) {
        MaintenanceState known = plans.get(plan.projectId());
        if (known != null && plan.revision() <= known.revision()) {
            return Optional.empty();
        }
        ProjectEvent.check(plan);
        plans.put(plan.projectId(), plan);
        Optional<Row> current = ledger.row(plan.projectId());
        current.ifPresent(row -> ledger.set(row.id(), row.with(plan)));
        planCount.addAndGet(known == null ? 1 : 0);
        return current.map(row -> new Changes.Changed(row.id(), row.revision(), false));
    }

    public synchronized Optional<Edited> find(String id) {
        return ledger.row(id).map(row -> new Edited(row, edits.getOrDefault(id, Edits.at(row.revision()))));
    }

    /** With the deleted ones. */
    int projectCount() {
        return projectCount.get();
    }

    int planCount() {
        return planCount.get();
    }

    synchronized void forEachProject(ObjLongConsumer<String> each) {
        ledger.rows(Filter.ALL).forEach(row -> each.accept(row.id(), row.revision()));
        deletions.forEach(each::accept);
    }

    synchronized void forEachPlan(ObjLongConsumer<String> each) {
        plans.forEach((id, plan) -> each.accept(id, plan.revision()));
    }
}
