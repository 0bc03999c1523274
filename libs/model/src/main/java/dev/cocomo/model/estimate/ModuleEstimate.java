package dev.cocomo.model.estimate;

import dev.cocomo.model.risk.Risk;
import org.jspecify.annotations.Nullable;

/**
 * One row of the Component Level Estimation Form.
 *
 * @param sloc equivalent new lines, after REVL
 * @param eaf the product of the effort multipliers, SCED included
 * @param nominalEffortPm effort before the multipliers
 * @param translationPm the part of both efforts that is automatic translation
 * @param staff effort over the whole project's schedule
 * @param newApplicationPoints present at the Application Composition stage, where there are no lines
 */
public record ModuleEstimate(
        String name,
        double sloc,
        double laborRate,
        double eaf,
        double nominalEffortPm,
        double effortPm,
        double translationPm,
        double slocPerPm,
        double cost,
        double costPerSloc,
        double staff,
        @Nullable Double newApplicationPoints,
        Risk risk) {}
