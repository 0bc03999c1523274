package dev.cocomo.portfolio.mart;

import dev.cocomo.portfolio.snapshot.Snapshot;
import dev.cocomo.portfolio.totals.Summary;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

/** A line of {@code portfolio_snapshot}. */
@Entity
@Table(name = "portfolio_snapshot")
class MartSnapshot {
    @Id
    String id = "";

    String name = "";
    Instant takenAt = Instant.EPOCH;
    int projectCount;
    double sloc;
    double effortPm;

    @Column(name = "effort_p10_pm")
    double effortP10Pm;

    @Column(name = "effort_p50_pm")
    double effortP50Pm;

    @Column(name = "effort_p90_pm")
    double effortP90Pm;

    double maintenanceEffortPm;

    MartSnapshot() {}

    MartSnapshot(Snapshot snapshot) {
        Summary summary = snapshot.summary();
        id = snapshot.id();
        name = MartDatabase.text(snapshot.name());
        takenAt = snapshot.takenAt();
        projectCount = summary.projectCount();
        sloc = summary.sloc();
        effortPm = summary.effortPm();
        effortP10Pm = summary.range().effortPm().p10();
        effortP50Pm = summary.range().effortPm().p50();
        effortP90Pm = summary.range().effortPm().p90();
        maintenanceEffortPm = summary.maintenanceEffortPm();
    }
}
