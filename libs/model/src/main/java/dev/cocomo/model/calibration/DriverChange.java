package dev.cocomo.model.calibration;

import dev.cocomo.model.rating.Level;
import java.util.Map;

/**
 * One row of a table, before and after.
 *
 * @param table {@code scaleFactors}, {@code postArchitecture} or {@code earlyDesign}
 * @param strength the row's new effect on ln(effort) as a multiple of the effect that the fit started from
 * @param reversed whether the strength is negative, so that the row now runs the wrong way
 */
public record DriverChange(
        String table,
        String driver,
        double strength,
        boolean reversed,
        Map<Level, Double> currentValues,
        Map<Level, Double> values) {}
