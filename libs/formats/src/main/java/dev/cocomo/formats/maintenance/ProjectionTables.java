package dev.cocomo.formats.maintenance;

import dev.cocomo.formats.table.OutputTable;
import dev.cocomo.model.maintenance.MaintenanceYear;
import dev.cocomo.model.maintenance.Projection;
import java.util.List;

/** A maintenance projection as a table for spreadsheets. */
public final class ProjectionTables {
    private ProjectionTables() {}

    /** One row a year, with no total row, so that a column can be summed. */
    public static OutputTable years(Projection projection) {
        OutputTable table = new OutputTable(
                "Maintenance",
                List.of(
                        "year",
                        "baseSloc",
                        "addedSloc",
                        "modifiedSloc",
                        "maintenanceSloc",
                        "nominalDevelopmentPm",
                        "nominalEffortPm",
                        "effortPm",
                        "staff",
                        "kslocPerPerson",
                        "cost",
                        "presentValue",
                        "currency"));
        for (MaintenanceYear year : projection.years()) {
            table.add(
                    year.year(),
                    year.baseSloc(),
                    year.addedSloc(),
                    year.modifiedSloc(),
                    year.maintenanceSloc(),
                    year.nominalDevelopmentPm(),
                    year.nominalEffortPm(),
                    year.effortPm(),
                    year.staff(),
                    year.kslocPerPerson(),
                    year.cost(),
                    year.presentValue(),
                    projection.currency());
        }
        return table;
    }
}
