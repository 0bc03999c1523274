package dev.cocomo.portfolio.mart;

import dev.cocomo.portfolio.snapshot.Snapshot;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** A line of {@code portfolio_snapshot_cost}. */
@Entity
@Table(name = "portfolio_snapshot_cost")
class MartSnapshotCost {
    @Id
    String snapshotId = "";

    @Id
    String currency = "";

    double cost;
    double maintenanceCost;

    MartSnapshotCost() {}

    MartSnapshotCost(Snapshot snapshot, String currency) {
        this.currency = currency;
        snapshotId = snapshot.id();
        cost = snapshot.summary().costByCurrency().getOrDefault(currency, 0.0);
        maintenanceCost = snapshot.summary().maintenanceCostByCurrency().getOrDefault(currency, 0.0);
    }
}
