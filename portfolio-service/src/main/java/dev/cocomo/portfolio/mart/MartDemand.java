package dev.cocomo.portfolio.mart;

import dev.cocomo.portfolio.demand.Demand;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.LocalDate;

/** A line of {@code portfolio_demand}: one month of the projects that are priced in one currency. */
@Entity
@Table(name = "portfolio_demand")
class MartDemand {
    @Id
    LocalDate month = LocalDate.EPOCH;

    @Id
    String currency = "";

    double developmentStaff;
    double maintenanceStaff;
    double cost;
    double maintenanceCost;

    MartDemand() {}

    MartDemand(String currency, Demand.DemandMonth demand) {
        this.currency = currency;
        month = demand.month().atDay(1);
        developmentStaff = demand.developmentStaff();
        maintenanceStaff = demand.maintenanceStaff();
        cost = demand.costByCurrency().getOrDefault(currency, 0.0);
        maintenanceCost = demand.maintenanceCostByCurrency().getOrDefault(currency, 0.0);
    }
}
