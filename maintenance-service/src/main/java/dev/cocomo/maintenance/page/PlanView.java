package dev.cocomo.maintenance.page;

import dev.cocomo.kit.page.CategoryChart;
import dev.cocomo.kit.page.Chart;
import dev.cocomo.kit.page.Links;
import dev.cocomo.maintenance.plan.PlanState;
import dev.cocomo.maintenance.project.KnownProject;
import dev.cocomo.model.maintenance.MaintenancePlan;
import dev.cocomo.model.maintenance.MaintenanceYear;
import dev.cocomo.model.maintenance.ModuleMaintenance;
import dev.cocomo.model.maintenance.Projection;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A plan and what follows from it.
 *
 * @param stored the project's saved plans, which need not include the one shown
 */
public record PlanView(
        KnownProject known,
        MaintenancePlan plan,
        @Nullable PlanState stored,
        @Nullable Projection projection,
        @Nullable String problem) {
    /** A scale factor's value, or a driver's rating with its multiplier. */
    public record Factor(String name, double value) {}

    public String id() {
        return known.id();
    }

    public Project project() {
        return known.requireProject();
    }

    public boolean isSaved() {
        return stored != null && stored.plans().anyMatch(plan::equals);
    }

    /** Whether the portfolio counts this plan. */
    public boolean counts() {
        return stored != null && plan.equals(stored.plan());
    }

    /** Whether a plan of this scope has been saved. */
    public boolean exists() {
        return hasPlan(Objects.toString(plan.module(), ""));
    }

    /** @param module empty for the whole project */
    public boolean hasPlan(String module) {
        return stored != null
                && stored.plans()
                        .anyMatch(each -> Objects.toString(each.module(), "").equals(module));
    }

    /** The project's modules, and any that have left it but still have a plan. */
    public List<PlanForm.Option> scopes() {
        Stream<MaintenancePlan> saved = stored == null ? Stream.empty() : stored.plans();
        return Stream.concat(
                        project().modules().stream().map(ProjectModule::name),
                        saved.flatMap(each -> Stream.ofNullable(each.module())))
                .distinct()
                .map(name -> new PlanForm.Option(name, name, name.equals(plan.module())))
                .toList();
    }

    /** Picks this plan among the project's. */
    public String query() {
        return Links.with("", "module", Objects.toString(plan.module(), ""));
    }

    public PlanForm form() {
        return new PlanForm(project(), plan);
    }

    public double averageStaff() {
        return projected().maintenance().effortPm() / 12 / plan.years();
    }

    public Chart costs() {
        var chart = new CategoryChart<>(
                        "Maintenance cost by year",
                        projected().currency(),
                        projected().years(),
                        "Year",
                        PlanView::label)
                .bars("Cost", MaintenanceYear::cost);
        return plan.discountPercent() == 0 ? chart : chart.dashed("Present value", MaintenanceYear::presentValue);
    }

    public Chart staff() {
        return new CategoryChart<>(
                        "Maintenance staff by year", "people", projected().years(), "Year", PlanView::label)
                .bars("Staff", MaintenanceYear::staff);
    }

    public List<Factor> scaleFactors() {
        return projected().scaleFactors().entrySet().stream()
                .map(entry -> new Factor(entry.getKey().name(), entry.getValue()))
                .toList();
    }

    public List<Factor> multipliers(ModuleMaintenance module) {
        return module.ratings().entrySet().stream()
                .map(entry -> new Factor(
                        entry.getKey() + " " + entry.getValue().rating(),
                        entry.getValue().value()))
                .toList();
    }

    private static String label(MaintenanceYear year) {
        return "Year " + year.year();
    }

    private Projection projected() {
        return Objects.requireNonNull(projection);
    }
}
