package dev.cocomo.model.maintenance;

import dev.cocomo.model.parameters.ModelId;
import dev.cocomo.model.phase.Activity;
import dev.cocomo.model.phase.Dates;
import dev.cocomo.model.project.Stage;
import dev.cocomo.model.rating.ScaleFactor;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Maintenance year by year, and the lifetime totals.
 *
 * @param module present when the plan covers one module alone
 * @param annualChangeTraffic the fraction of the base that is added or modified in the first year
 * @param scaleFactors the values used
 * @param lifetime development and maintenance together
 * @param activities all the years' maintenance, by kind of work
 * @param timeline of the whole project's development, after which the first year begins
 */
public record Projection(
        ModelId model,
        String project,
        @Nullable String module,
        Stage stage,
        String currency,
        Development development,
        double annualChangeTraffic,
        Map<ScaleFactor, Double> scaleFactors,
        double exponent,
        List<MaintenanceYear> years,
        Total maintenance,
        Total lifetime,
        List<Activity> activities,
        List<ModuleMaintenance> modules,
        List<String> warnings,
        @Nullable Dates timeline) {

    public Projection {
        years = List.copyOf(years);
        activities = List.copyOf(activities);
        modules = List.copyOf(modules);
        warnings = List.copyOf(warnings);
    }

    /** A projection that is not placed on the calendar. */
    public Projection(
            ModelId model,
            String project,
            @Nullable String module,
            Stage stage,
            String currency,
            Development development,
            double annualChangeTraffic,
            Map<ScaleFactor, Double> scaleFactors,
            double exponent,
            List<MaintenanceYear> years,
            Total maintenance,
            Total lifetime,
            List<Activity> activities,
            List<ModuleMaintenance> modules,
            List<String> warnings) {
        this(
                model,
                project,
                module,
                stage,
                currency,
                development,
                annualChangeTraffic,
                scaleFactors,
                exponent,
                years,
                maintenance,
                lifetime,
                activities,
                modules,
                warnings,
                null);
    }

    /** The estimate of building what is maintained. */
    public record Development(
            double sloc, double nominalEffortPm, double effortPm, double scheduleMonths, double cost) {}

    /**
     * A sum over several years.
     *
     * @param netPresentValue as of the day of delivery; development counts at its face value
     */
    public record Total(double effortPm, double cost, double netPresentValue) {}
}
