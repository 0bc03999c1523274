package dev.cocomo.model.maintenance;

import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.input.Problem;
import dev.cocomo.model.input.Spelling;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.parameters.DriverTable;
import dev.cocomo.model.parameters.Parameters;
import dev.cocomo.model.project.CustomDriver;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Stage;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.Level;
import dev.cocomo.model.rating.RatingRange;
import dev.cocomo.model.rating.RatingTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Fits a plan to a project: which modules it covers, and each one's size, change and ratings. */
final class Scope {
    private static final double ASSUMED_ADDED_PERCENT = 5;
    private static final double ASSUMED_MODIFIED_PERCENT = 10;
    private static final double MUCH_DIFFERENT = 0.2;

    final Project project;
    final Parameters parameters;
    final MaintenancePlan plan;
    final List<Driver> drivers;
    final RatingTable<Driver> multipliers;
    final List<Upkeep> modules = new ArrayList<>();
    final Set<String> warnings = new LinkedHashSet<>();

    /** The parts of the plan that do not fit the project, and were passed over. */
    final List<Problem> misfits = new ArrayList<>();

    Scope(Project project, Parameters parameters, Estimate estimate, MaintenancePlan plan) {
        this.project = project;
        this.parameters = parameters;
        this.plan = plan;
        boolean early = project.stage() == Stage.EARLY_DESIGN;
        drivers = (early ? Stage.EARLY_DESIGN : Stage.POST_ARCHITECTURE)
                .drivers().stream().filter(driver -> driver != Driver.RUSE).toList();
        multipliers = early ? earlyDesignTable() : parameters.table(DriverTable.MAINTENANCE);
        Map<String, ModulePlan> overrides = overrides();
        for (int i = 0; i < project.modules().size(); i++) {
            ProjectModule module = project.modules().get(i);
            if (plan.module() == null || plan.module().equals(module.name())) {
                ModulePlan own = overrides.computeIfAbsent(module.name(), ModulePlan::of);
                modules.add(new Upkeep(module, estimate.modules().get(i), own, this));
            }
        }
        settleSizes();
        settleChanges();
        for (CustomDriver driver : project.ownDrivers()) {
            warnings.add("The project's own driver " + Words.quoted(driver.name()) + " multiplies maintenance too, by "
                    + Words.number(driver.multiplier()) + ".");
        }
    }

    /** A model read from a USC file has that tool's FCIL row, in which better facilities cost more. */
    private RatingTable<Driver> earlyDesignTable() {
        RatingTable<Driver> table = parameters.table(DriverTable.EARLY_DESIGN_MAINTENANCE);
        if (table.value(Driver.FCIL, Level.XH) <= table.value(Driver.FCIL, Level.XL)) {
            return table;
        }
        warnings.add("The model's maintenance row for FCIL runs backwards, so its development row was used.");
        return table.with(Driver.FCIL, parameters.earlyDesign().getOrDefault(Driver.FCIL, Map.of()));
    }

    private Map<String, ModulePlan> overrides() {
        Set<String> names = project.modules().stream().map(ProjectModule::name).collect(Collectors.toSet());
        if (plan.module() != null) {
            checkName("module", plan.module(), names);
        }
        checkRatings("", plan.ratings());
        Map<String, ModulePlan> overrides = new HashMap<>();
        for (ModulePlan own : plan.modules()) {
            String path = "modules[" + overrides.size() + "].";
            checkName(path + "name", own.name(), names);
            checkRatings(path, own.ratings());
            overrides.put(own.name(), own);
        }
        return overrides;
    }

    private void checkName(String field, String name, Set<String> names) {
        if (!names.contains(name)) {
            // Looking for a near spelling is slow among many long names, so only the first few get one.
            String hint = misfits.size() < 3 ? Spelling.didYouMean(name, names) : "";
            misfits.add(new Problem(field, "the project has no module " + Words.quoted(name) + hint));
        }
    }

    private void checkRatings(String path, Map<Driver, RatingRange> ratings) {
        for (Driver driver : ratings.keySet()) {
            if (driver == Driver.RUSE || driver == Driver.SCED) {
                warnings.add(driver + " plays no part in maintenance, so its rating was not used.");
            } else if (!drivers.contains(driver)) {
                misfits.add(new Problem(
                        path + "ratings." + driver,
                        "is not a maintenance driver of a project at the " + Words.of(project.stage()) + " stage; use "
                                + drivers));
            }
        }
    }

    /** What the modules' own delivered sizes leave of the plan's is shared among the others by their real lines. */
    private void settleSizes() {
        List<Upkeep> rest = modules.stream()
                .filter(each -> each.own.deliveredSloc() == null)
                .toList();
        double given = 0;
        for (Upkeep each : modules) {
            Double own = each.own.deliveredSloc();
            each.firstBase = own == null ? each.development.sloc() : own;
            given += own == null ? 0 : own;
        }
        Double total = plan.deliveredSloc();
        if (total != null) {
            if (given > total || (rest.isEmpty() && !modules.isEmpty() && given < total)) {
                misfits.add(new Problem(
                        "deliveredSloc",
                        "does not agree with the modules' own delivered sizes, which come to " + Words.number(given)));
            }
            share(Math.max(0, total - given), rest, each -> each.deliveredSloc, (each, sloc) -> each.firstBase = sloc);
        } else if (project.stage() == Stage.APPLICATION_COMPOSITION && !rest.isEmpty()) {
            misfits.add(new Problem(
                    "deliveredSloc", "is required, as an application-composition project has no size in lines"));
        } else {
            compareSizes(rest);
        }
        modules.forEach(each -> each.base = each.firstBase);
    }

    private void compareSizes(List<Upkeep> sizedByEstimate) {
        double base =
                sizedByEstimate.stream().mapToDouble(each -> each.firstBase).sum();
        double delivered =
                sizedByEstimate.stream().mapToDouble(each -> each.deliveredSloc).sum();
        if (Math.abs(delivered - base) > MUCH_DIFFERENT * base) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The base is the estimate's size of %,.0f lines, but with reused code in full and without REVL about"
                            + " %,.0f will be delivered. Give the delivered size to maintain that instead.",
                    base,
                    delivered));
        }
    }

    private void settleChanges() {
        double addedPercent = orZero(plan.addedPercent());
        double modifiedPercent = orZero(plan.modifiedPercent());
        if (!plan.givesChange()) {
            addedPercent = ASSUMED_ADDED_PERCENT;
            modifiedPercent = ASSUMED_MODIFIED_PERCENT;
            warnings.add("The plan does not say how much changes, so 5% added and 10% modified a year were assumed."
                    + " These are placeholders: give your own.");
        }
        for (Upkeep each : modules) {
            each.added = new Upkeep.Change(orZero(each.own.addedPercent()), orZero(each.own.addedSloc()));
            each.modified = new Upkeep.Change(orZero(each.own.modifiedPercent()), orZero(each.own.modifiedSloc()));
        }
        inherit(ModulePlan::givesAdded, addedPercent, plan.addedSloc(), (each, change) -> each.added = change);
        inherit(
                ModulePlan::givesModified,
                modifiedPercent,
                plan.modifiedSloc(),
                (each, change) -> each.modified = change);
    }

    /** Gives the plan's change to the modules that have none of their own, sharing any lines by size. */
    private void inherit(
            Predicate<ModulePlan> hasOwn,
            double percent,
            @Nullable Double sloc,
            BiConsumer<Upkeep, Upkeep.Change> set) {
        List<Upkeep> heirs =
                modules.stream().filter(each -> !hasOwn.test(each.own)).toList();
        share(
                orZero(sloc),
                heirs,
                each -> each.firstBase,
                (each, lines) -> set.accept(each, new Upkeep.Change(percent, lines)));
    }

    private static void share(
            double sloc, List<Upkeep> among, ToDoubleFunction<Upkeep> weight, BiConsumer<Upkeep, Double> set) {
        double total = among.stream().mapToDouble(weight).sum();
        among.forEach(each ->
                set.accept(each, total > 0 ? sloc * (weight.applyAsDouble(each) / total) : sloc / among.size()));
    }

    private static double orZero(@Nullable Double value) {
        return value == null ? 0 : value;
    }
}
