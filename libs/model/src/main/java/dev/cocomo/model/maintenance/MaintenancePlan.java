package dev.cocomo.model.maintenance;

import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.WhenOmitted;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.RatingRange;
import dev.cocomo.model.rating.Ratings;
import dev.cocomo.model.rating.ScaleFactor;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a product will be maintained. The labour rates, scale factors and ratings that it leaves out are those of
 * development.
 *
 * @param module plans for this module alone, instead of the whole project
 * @param addedPercent of each year's base size
 * @param addedSloc lines a year, in place of the percentage
 * @param deliveredSloc the size at delivery, in place of the estimate's equivalent size
 * @param su software understanding, 10 (clear) to 50 (obscure)
 * @param unfm unfamiliarity of the maintainers, 0 to 1
 * @param inflationPercent the yearly rise of labour rates, from the second year
 * @param discountPercent the yearly rate at which costs are discounted to the day of delivery
 * @param modules overrides for single modules
 */
public record MaintenancePlan(
        @WhenOmitted("5") int years,
        @Nullable String module,
        @Nullable Double addedPercent,
        @Nullable Double modifiedPercent,
        @Nullable Double addedSloc,
        @Nullable Double modifiedSloc,
        @Nullable Double deliveredSloc,
        @WhenOmitted("30") double su,
        @WhenOmitted("0.4") double unfm,
        @Nullable Double laborRate,
        @WhenOmitted("0") double inflationPercent,
        @WhenOmitted("0") double discountPercent,
        Map<ScaleFactor, RatingRange> scaleFactors,
        Map<Driver, RatingRange> ratings,
        List<ModulePlan> modules) {

    public static final int MOST_YEARS = 30;

    public MaintenancePlan {
        Checks checks = new Checks()
                .between("years", years, 1, MOST_YEARS)
                .text("module", module, Checks.LONGEST_NAME)
                .between("inflationPercent", inflationPercent, -50, 100)
                .between("discountPercent", discountPercent, -50, 100)
                .count("modules", modules.size(), Project.MOST_MODULES);
        Ratings.of(scaleFactors).check(checks, "scaleFactors.");
        Set<String> names = new HashSet<>();
        for (int i = 0; i < modules.size(); i++) {
            if (!names.add(modules.get(i).name())) {
                checks.fail("modules[" + i + "].name", "is given twice");
            }
        }
        new PlanChecks(checks)
                .change("added", addedPercent, addedSloc)
                .change("modified", modifiedPercent, modifiedSloc)
                .rest(deliveredSloc, su, unfm, laborRate, ratings)
                .done();
        scaleFactors = Ratings.of(scaleFactors);
        ratings = Ratings.of(ratings);
        modules = List.copyOf(modules);
    }

    /** For the whole project, with SU 30 and UNFM 0.4. */
    public static MaintenancePlan of(int years, double addedPercent, double modifiedPercent) {
        return new MaintenancePlan(
                years,
                null,
                addedPercent,
                modifiedPercent,
                null,
                null,
                null,
                30,
                0.4,
                null,
                0,
                0,
                Map.of(),
                Map.of(),
                List.of());
    }

    /** With the lines added and modified each year in place of any percentages. */
    public MaintenancePlan withLines(double added, double modified) {
        return new MaintenancePlan(
                years,
                module,
                null,
                null,
                added,
                modified,
                deliveredSloc,
                su,
                unfm,
                laborRate,
                inflationPercent,
                discountPercent,
                scaleFactors,
                ratings,
                modules);
    }

    /** With other ratings and overrides. */
    public MaintenancePlan withRatings(
            Map<ScaleFactor, RatingRange> newScaleFactors,
            Map<Driver, RatingRange> newRatings,
            List<ModulePlan> newModules) {
        return new MaintenancePlan(
                years,
                module,
                addedPercent,
                modifiedPercent,
                addedSloc,
                modifiedSloc,
                deliveredSloc,
                su,
                unfm,
                laborRate,
                inflationPercent,
                discountPercent,
                newScaleFactors,
                newRatings,
                newModules);
    }

    /** After the project's modules were renamed. Overrides that were already given under a new name stand. */
    public MaintenancePlan withModulesRenamed(Map<String, String> newNames) {
        Map<String, ModulePlan> renamed = new LinkedHashMap<>();
        for (ModulePlan each : modules) {
            String name = newNames.getOrDefault(each.name(), each.name());
            renamed.merge(name, each.withName(name), (first, second) -> name.equals(each.name()) ? second : first);
        }
        return new MaintenancePlan(
                years,
                module == null ? null : newNames.getOrDefault(module, module),
                addedPercent,
                modifiedPercent,
                addedSloc,
                modifiedSloc,
                deliveredSloc,
                su,
                unfm,
                laborRate,
                inflationPercent,
                discountPercent,
                scaleFactors,
                ratings,
                List.copyOf(renamed.values()));
    }

    /** Whether anything at all is said about how much changes. */
    boolean givesChange() {
        return Stream.of(addedPercent, modifiedPercent, addedSloc, modifiedSloc).anyMatch(Objects::nonNull)
                || modules.stream().anyMatch(each -> each.givesAdded() || each.givesModified());
    }
}
