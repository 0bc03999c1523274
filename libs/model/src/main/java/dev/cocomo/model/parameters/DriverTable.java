package dev.cocomo.model.parameters;

import dev.cocomo.model.rating.Driver;
import java.util.List;

/** The four tables of effort multipliers in a model. */
public enum DriverTable {
    POST_ARCHITECTURE("postArchitecture"),
    EARLY_DESIGN("earlyDesign"),
    MAINTENANCE("maintenance"),
    EARLY_DESIGN_MAINTENANCE("earlyDesignMaintenance");

    private final String field;

    DriverTable(String field) {
        this.field = field;
    }

    /** Its name among the {@link Parameters}. */
    public String field() {
        return field;
    }

    /** Its rows, SCED among them. */
    public List<Driver> drivers() {
        return this == POST_ARCHITECTURE || this == MAINTENANCE ? Driver.POST_ARCHITECTURE : Driver.EARLY_DESIGN;
    }
}
