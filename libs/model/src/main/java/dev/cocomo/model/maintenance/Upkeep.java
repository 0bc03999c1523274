package dev.cocomo.model.maintenance;

import dev.cocomo.model.equation.MaintenanceSize;
import dev.cocomo.model.estimate.ModuleEstimate;
import dev.cocomo.model.estimate.Ratios;
import dev.cocomo.model.project.CustomDriver;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Stage;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.Rating;
import dev.cocomo.model.rating.RatingRange;
import dev.cocomo.model.sizing.Sizing;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** One module under a plan, with every override and default settled, as it grows year by year. */
final class Upkeep {
    final ProjectModule module;
    final ModuleEstimate development;
    final ModulePlan own;
    final double deliveredSloc;
    final double laborRate;
    final double maf;
    final double eaf;
    private final double su;
    private final double unfm;
    private final Map<Driver, ModuleMaintenance.Multiplier> ratings = new EnumMap<>(Driver.class);

    double firstBase;
    double base;
    Change added = new Change(0, 0);
    Change modified = new Change(0, 0);
    double effortPm;
    double cost;

    /** A year's lines: a percentage of the base, or a fixed number. */
    record Change(double percent, double sloc) {
        double of(double base) {
            return base * percent / 100 + sloc;
        }
    }

    Upkeep(ProjectModule module, ModuleEstimate development, ModulePlan own, Scope scope) {
        MaintenancePlan plan = scope.plan;
        this.module = module;
        this.development = development;
        this.own = own;
        deliveredSloc = scope.project.stage() == Stage.APPLICATION_COMPOSITION
                ? 0
                : Sizing.measure(module.size(), scope.parameters).deliveredSloc();
        laborRate = Objects.requireNonNullElse(
                own.laborRate(), Objects.requireNonNullElse(plan.laborRate(), module.laborRate()));
        su = Objects.requireNonNullElse(own.su(), plan.su());
        unfm = Objects.requireNonNullElse(own.unfm(), plan.unfm());
        maf = MaintenanceSize.maf(su, unfm);
        double product = CustomDriver.product(scope.project.ownDrivers());
        for (Driver driver : scope.drivers) {
            RatingRange range =
                    own.ratings().getOrDefault(driver, plan.ratings().get(driver));
            Rating rating = range == null ? module.rating(driver) : range.likely();
            double value = scope.multipliers.value(driver, rating);
            if (value != 1 || !rating.equals(Rating.NOMINAL)) {
                ratings.put(driver, new ModuleMaintenance.Multiplier(rating, value));
            }
            product *= value;
        }
        eaf = product;
    }

    double changedSloc() {
        return added.of(base) + modified.of(base);
    }

    double maintenanceSloc() {
        return MaintenanceSize.sloc(added.of(base), modified.of(base), maf);
    }

    ModuleMaintenance result() {
        return new ModuleMaintenance(
                module.name(),
                firstBase,
                added.percent() + Ratios.of(100 * added.sloc(), firstBase),
                modified.percent() + Ratios.of(100 * modified.sloc(), firstBase),
                su,
                unfm,
                maf,
                laborRate,
                eaf,
                Collections.unmodifiableMap(ratings),
                effortPm,
                cost);
    }
}
