package dev.cocomo.portfolio.mart;

import dev.cocomo.model.input.Words;
import dev.cocomo.model.tracking.Progress;
import dev.cocomo.portfolio.ledger.Row;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A line of {@code portfolio_project}. */
@Entity
@Table(name = "portfolio_project")
class MartProject {
    @Id
    String id = "";

    long revision;
    long maintenanceRevision;
    String name = "";
    String model = "";
    String stage = "";
    String status = "";

    @Nullable
    LocalDate startDate;

    @Nullable
    LocalDate finishDate;

    double sloc;
    double effortPm;
    double scheduleMonths;
    double totalRisk;
    double maintenanceEffortPm;
    double forecastEffortPm;
    String currency = "";
    double cost;
    double maintenanceCost;
    double ownershipCost;
    double forecastCost;

    @Nullable
    String health;

    @Nullable
    Double percentComplete;

    @Nullable
    Double scopeGrowthPercent;

    @Nullable
    LocalDate forecastFinishDate;

    MartProject() {}

    MartProject(Row row) {
        id = row.id();
        revision = row.revision();
        maintenanceRevision = row.maintenanceRevision();
        name = MartDatabase.text(row.labels().name());
        model = row.labels().model().toString();
        stage = Words.of(row.labels().stage());
        status = Words.of(row.labels().status());
        startDate = row.startDate();
        finishDate = row.finishDate();
        sloc = row.figures().sloc();
        effortPm = row.effortPm();
        scheduleMonths = row.figures().scheduleMonths();
        totalRisk = row.figures().totalRisk();
        maintenanceEffortPm = row.maintenanceEffortPm();
        forecastEffortPm = row.forecastEffortPm();
        currency = row.currency();
        cost = row.cost();
        maintenanceCost = row.maintenanceCost();
        ownershipCost = row.ownershipCost();
        forecastCost = row.forecastCost();
        Progress progress = row.progress();
        if (progress != null) {
            health = progress.status() == null ? null : Words.of(progress.status());
            percentComplete = progress.percentComplete();
            scopeGrowthPercent = progress.scopeGrowthPercent();
            forecastFinishDate = progress.forecastFinishDate();
        }
    }
}
