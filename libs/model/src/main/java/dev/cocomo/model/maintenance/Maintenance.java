package dev.cocomo.model.maintenance;

import dev.cocomo.model.equation.Effort;
import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.estimate.Ratios;
import dev.cocomo.model.estimate.ScaleFactors;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.Parameters;
import dev.cocomo.model.phase.Lifecycle;
import dev.cocomo.model.phase.Phases;
import dev.cocomo.model.phase.Timeline;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.rating.RatingRange;
import dev.cocomo.model.rating.ScaleFactor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The COCOMO II maintenance model, applied once for each year to the lines that change in it. */
public final class Maintenance {
    private static final double MOST_CHANGE = 0.5;

    private final Model model;
    private final Estimate estimate;
    private final Scope scope;
    private final MaintenancePlan plan;
    private final Map<ScaleFactor, Double> scaleFactors = new EnumMap<>(ScaleFactor.class);
    private final double exponent;
    private @Nullable String rewrite;

    private Maintenance(Project project, Model model, MaintenancePlan plan) {
        this.model = model;
        this.plan = plan;
        Parameters parameters = model.parameters();
        estimate = Estimator.estimate(project, model);
        scope = new Scope(project.resolved(), parameters, estimate, plan);
        double sum = 0;
        for (ScaleFactor factor : ScaleFactor.values()) {
            RatingRange own = plan.scaleFactors().get(factor);
            double value = own == null
                    ? ScaleFactors.value(project, parameters, factor)
                    : parameters.scaleFactorTable().value(factor, own.likely());
            scaleFactors.put(factor, value);
            sum += value;
        }
        exponent = parameters.effortExponent(sum);
    }

    /** Throws, naming the plan's fields, if the plan speaks of a module or driver that the project does not have. */
    public static Projection project(Project project, Model model, MaintenancePlan plan) {
        Maintenance maintenance = new Maintenance(project, model, plan);
        if (!maintenance.scope.misfits.isEmpty()) {
            throw new InvalidInputException(maintenance.scope.misfits);
        }
        return maintenance.projection();
    }

    /** For a plan made before the project last changed: what no longer fits is passed over with a warning. */
    public static Projection follow(Project project, Model model, MaintenancePlan plan) {
        Maintenance maintenance = new Maintenance(project, model, plan);
        maintenance.scope.misfits.stream()
                .limit(20)
                .forEach(misfit -> maintenance.scope.warnings.add("The plan no longer fits the project at " + misfit));
        return maintenance.projection();
    }

    private Projection projection() {
        List<MaintenanceYear> years = new ArrayList<>();
        for (int year = 1; year <= plan.years(); year++) {
            years.add(year(year));
        }
        Projection.Total total = new Projection.Total(
                years.stream().mapToDouble(MaintenanceYear::effortPm).sum(),
                years.stream().mapToDouble(MaintenanceYear::cost).sum(),
                years.stream().mapToDouble(MaintenanceYear::presentValue).sum());
        MaintenanceYear last = years.get(years.size() - 1);
        if (!(total.effortPm() + total.cost() + total.netPresentValue() + last.nominalDevelopmentPm() < 1e100)) {
            throw new InvalidInputException("years", "the product grows too large to estimate");
        }
        Projection.Development development = new Projection.Development(
                sum(each -> each.development.sloc()),
                sum(each -> each.development.nominalEffortPm()),
                sum(each -> each.development.effortPm()),
                estimate.mostLikely().scheduleMonths(),
                sum(each -> each.development.cost()));
        MaintenanceYear first = years.get(0);
        return new Projection(
                estimate.model(),
                scope.project.name(),
                plan.module(),
                estimate.stage(),
                estimate.currency(),
                development,
                Ratios.of(first.addedSloc() + first.modifiedSloc(), first.baseSloc()),
                Collections.unmodifiableMap(scaleFactors),
                exponent,
                years,
                total,
                new Projection.Total(
                        development.effortPm() + total.effortPm(),
                        development.cost() + total.cost(),
                        development.cost() + total.netPresentValue()),
                Phases.maintenance(
                        first.baseSloc(), total.effortPm(), 12.0 * plan.years(), total.cost(), Lifecycle.WATERFALL),
                scope.modules.stream().map(Upkeep::result).toList(),
                warnings(first, total),
                Timeline.of(scope.project, estimate).dates(null));
    }

    /** As in development, the exponent applies to all modules' changes together and each takes a share by size. */
    private MaintenanceYear year(int year) {
        double base = sum(each -> each.base);
        double added = sum(each -> each.added.of(each.base));
        double modified = sum(each -> each.modified.of(each.base));
        double size = sum(Upkeep::maintenanceSloc);
        double nominalPm = nominal(size);
        double inflation = Math.pow(1 + plan.inflationPercent() / 100, year - 1.0);
        double effortPm = 0;
        double cost = 0;
        for (Upkeep each : scope.modules) {
            double share = Effort.share(nominalPm, each.maintenanceSloc(), size) * each.eaf;
            double shareCost = share * each.laborRate * inflation;
            each.effortPm += share;
            each.cost += shareCost;
            effortPm += share;
            cost += shareCost;
            if (rewrite == null && each.changedSloc() > MOST_CHANGE * each.base * (1 + 1e-12)) {
                rewrite = "More than 50% of module " + Words.quoted(each.module.name()) + " changes in year " + year
                        + ". That is redevelopment, which the maintenance model is not meant for.";
            }
            each.base += each.added.of(each.base);
        }
        double staff = effortPm / 12;
        return new MaintenanceYear(
                year,
                base,
                added,
                modified,
                size,
                nominal(base),
                nominalPm,
                effortPm,
                staff,
                Ratios.of(base / 1000, staff),
                cost,
                cost / Math.pow(1 + plan.discountPercent() / 100, year));
    }

    private double nominal(double sloc) {
        double hours = Estimator.hoursPerPersonMonth(scope.project, model);
        return Effort.nominal(model.parameters().a(), sloc, exponent) * Effort.hoursFactor(hours);
    }

    private List<String> warnings(MaintenanceYear first, Projection.Total total) {
        List<String> warnings = new ArrayList<>(scope.warnings);
        if (rewrite != null) {
            warnings.add(rewrite);
        }
        if (total.effortPm() == 0) {
            warnings.add("No lines are added or modified, so there is no maintenance effort.");
        } else if (first.maintenanceSloc() < 2000) {
            warnings.add("Under 2,000 lines change in the first year, fewer than COCOMO II was calibrated on.");
        }
        if (scope.modules.stream().anyMatch(each -> each.laborRate == 0 && each.effortPm > 0)) {
            warnings.add("Maintenance with no labour rate is left out of the cost.");
        }
        if (total.cost() > 0
                && scope.modules.stream()
                        .anyMatch(each -> !each.module.hasOwnLaborRate() && each.development.effortPm() > 0)) {
            warnings.add("Development with no labour rate is left out of the lifetime's cost.");
        }
        return warnings;
    }

    private double sum(ToDoubleFunction<Upkeep> figure) {
        double sum = 0;
        for (Upkeep each : scope.modules) {
            sum += figure.applyAsDouble(each);
        }
        return sum;
    }
}
