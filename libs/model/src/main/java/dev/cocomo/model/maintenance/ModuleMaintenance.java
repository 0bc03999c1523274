package dev.cocomo.model.maintenance;

import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.Rating;
import java.util.Map;

/**
 * The values used for one module, and its share of all the years.
 *
 * @param baseSloc its size at delivery
 * @param addedPercent in the first year
 * @param modifiedPercent in the first year
 * @param maf the maintenance adjustment factor, 1 + su / 100 x unfm
 * @param ratings those that are not Nominal, or whose multiplier is not 1
 */
public record ModuleMaintenance(
        String name,
        double baseSloc,
        double addedPercent,
        double modifiedPercent,
        double su,
        double unfm,
        double maf,
        double laborRate,
        double eaf,
        Map<Driver, Multiplier> ratings,
        double effortPm,
        double cost) {

    /** A driver's rating and what it multiplies maintenance effort by. */
    public record Multiplier(Rating rating, double value) {}
}
