package dev.cocomo.portfolio.mart;

import dev.cocomo.portfolio.Portfolio;
import dev.cocomo.portfolio.demand.Window;
import dev.cocomo.portfolio.ledger.Filter;
import dev.cocomo.portfolio.ledger.Ledger;
import dev.cocomo.portfolio.ledger.Row;
import dev.cocomo.portfolio.settings.Settings;
import dev.cocomo.portfolio.snapshot.Snapshots;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Brings the mart in step with the ledger by comparing the two, so it needs no history and can begin at any time. */
final class MartCopy {
    private static final int PROJECTS_A_STEP = 1000;

    private final MartDatabase database;
    private final Ledger ledger;
    private final Snapshots snapshots;
    private final Map<String, MartDatabase.Stamp> written;
    private final Deque<String> due = new ArrayDeque<>();
    private long changesSeen = -1;
    private long snapshotsSeen = -1;

    /** Starts from what the tables hold, and makes them if they are missing. */
    MartCopy(MartDatabase database, Ledger ledger, Snapshots snapshots) {
        this.database = database;
        this.ledger = ledger;
        this.snapshots = snapshots;
        database.createTables();
        this.written = database.projects();
    }

    /** Returns whether more is due. After a failure, start again with a new copy. */
    boolean step() {
        if (due.isEmpty() && changesSeen != ledger.changes()) {
            changesSeen = ledger.changes();
            findDue();
            database.replaceDemand(demand());
        }
        if (!due.isEmpty()) {
            copySomeProjects();
        }
        if (!due.isEmpty()) {
            return true;
        }
        long snapshotCount = snapshots.count();
        if (snapshotsSeen != snapshotCount) {
            snapshotsSeen = snapshotCount;
            database.replaceSnapshots(snapshots.all());
        }
        database.markRefreshed();
        return false;
    }

    int projectsBehind() {
        return due.size();
    }

    private void findDue() {
        Set<String> gone = new HashSet<>(written.keySet());
        for (Row row : ledger.rows(Filter.ALL)) {
            gone.remove(row.id());
            if (!MartDatabase.Stamp.of(row).equals(written.get(row.id()))) {
                due.add(row.id());
            }
        }
        due.addAll(gone);
    }

    private void copySomeProjects() {
        List<String> ids = Stream.generate(due::remove)
                .limit(Math.min(PROJECTS_A_STEP, due.size()))
                .toList();
        List<Row> rows = ids.stream().flatMap(id -> ledger.row(id).stream()).toList();
        database.replaceProjects(ids, rows);
        ids.forEach(written::remove);
        rows.forEach(row -> written.put(row.id(), MartDatabase.Stamp.of(row)));
    }

    private List<MartDemand> demand() {
        List<MartDemand> months = new ArrayList<>();
        for (String currency : select(Set.of()).summary().costByCurrency().keySet()) {
            select(Set.of(currency))
                    .demand(Window.ALL)
                    .months()
                    .forEach(month -> months.add(new MartDemand(currency, month)));
        }
        return months;
    }

    private Portfolio select(Set<String> currencies) {
        // Demand that follows the plan is the same on any day.
        return new Portfolio(
                ledger, new Filter(Map.of(), Set.of(), Set.of(), currencies, null), Settings.DEFAULT, LocalDate.EPOCH);
    }
}
