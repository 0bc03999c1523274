package dev.cocomo.model.project;

import dev.cocomo.model.parameters.DriverTable;
import dev.cocomo.model.rating.Driver;
import java.util.List;

/** Which of the three COCOMO II models applies, by how much is known about the project. */
public enum Stage {
    POST_ARCHITECTURE(0.80, 1.25, DriverTable.POST_ARCHITECTURE, Driver.POST_ARCHITECTURE),
    EARLY_DESIGN(0.67, 1.50, DriverTable.EARLY_DESIGN, Driver.EARLY_DESIGN),
    /** Has no cost drivers of its own; it takes only SCED from the Early Design table. */
    APPLICATION_COMPOSITION(0.50, 2.0, DriverTable.EARLY_DESIGN, List.of());

    private final double optimisticFactor;
    private final double pessimisticFactor;
    private final DriverTable table;
    private final long ratedByModules;

    Stage(double optimisticFactor, double pessimisticFactor, DriverTable table, List<Driver> drivers) {
        this.optimisticFactor = optimisticFactor;
        this.pessimisticFactor = pessimisticFactor;
        this.table = table;
        long bits = 0;
        for (Driver driver : drivers) {
            bits |= driver == Driver.SCED ? 0 : 1L << driver.ordinal();
        }
        this.ratedByModules = bits;
    }

    public double optimisticFactor() {
        return optimisticFactor;
    }

    public double pessimisticFactor() {
        return pessimisticFactor;
    }

    public DriverTable table() {
        return table;
    }

    /** Whether a module can rate the driver at this stage. None can rate SCED, which is the project's. */
    public boolean rates(Driver driver) {
        return (ratedByModules >> driver.ordinal() & 1) != 0;
    }

    /** The drivers that a module can rate at this stage. */
    public List<Driver> drivers() {
        return table.drivers().stream().filter(this::rates).toList();
    }
}
