package dev.cocomo.model.maintenance;

import static dev.cocomo.model.Examples.assertPrinted;
import static dev.cocomo.model.Examples.assertSame;
import static dev.cocomo.model.Examples.module;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cocomo.model.Examples;
import dev.cocomo.model.parameters.DriverTable;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.phase.Activity;
import dev.cocomo.model.phase.Lifecycle;
import dev.cocomo.model.phase.Phases;
import dev.cocomo.model.project.AdaptedCode;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Size;
import dev.cocomo.model.project.Stage;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.Level;
import dev.cocomo.model.rating.Rating;
import dev.cocomo.model.rating.RatingRange;
import dev.cocomo.model.rating.ScaleFactor;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MaintenanceTest {
    private static final Model MODEL = Models.cocomo2000();
    private static final Project TWO = Project.of(
            "P",
            module("A", 75_000, "RELY VH, RUSE XH").withLaborRate(1000),
            module("B", 25_000, "").withLaborRate(2000));

    private static double nominal(double ksloc) {
        return 2.94 * Math.pow(ksloc, 1.0997);
    }

    private static MaintenancePlan plan(
            @Nullable String module, @Nullable Double deliveredSloc, double inflation, double discount) {
        return new MaintenancePlan(
                2,
                module,
                0.0,
                10.0,
                null,
                null,
                deliveredSloc,
                0,
                0,
                500.0,
                inflation,
                discount,
                Map.of(),
                Map.of(),
                List.of());
    }

    /** The report of the USC students' Java port, in raethira/Final-COCOMO-II. */
    @ParameterizedTest
    @CsvSource({"VL,391628.20", "L,84009.80", "N,30454.94", "H,14440.79", "VH,7896.36"})
    void publishedExampleAtEachLevel(Level level, String effortPm) {
        Map<ScaleFactor, RatingRange> factors = new EnumMap<>(ScaleFactor.class);
        Stream.of(ScaleFactor.values()).forEach(factor -> factors.put(factor, RatingRange.of(level)));
        Map<Driver, RatingRange> ratings = new EnumMap<>(Driver.class);
        Driver.POST_ARCHITECTURE.stream()
                .filter(driver -> driver.allows(Rating.of(level)))
                .forEach(driver -> ratings.put(driver, RatingRange.of(level)));
        MaintenancePlan plan = MaintenancePlan.of(1, 20, 20).withRatings(factors, ratings, List.of());

        Projection projection = Maintenance.project(Project.of("P", ProjectModule.of("M", 9_999_999)), MODEL, plan);

        assertPrinted(effortPm, projection.years().get(0).effortPm());
    }

    /** Model Definition Manual 2.1, section 6.5.1, whose 1.20 column gives 7.2, 13.2 and 46.8; this is the 1.12 column. */
    @Test
    void activitiesTakeTheirPublishedShares() {
        List<Activity> activities = Phases.maintenance(8000, 120, 12, 0, Lifecycle.WATERFALL);

        assertPrinted(
                "7.8 14.4 49.8",
                activities.stream().limit(3).mapToDouble(Activity::effortPm).toArray());
    }

    @Test
    void theBaseGrowsAndModulesPoolTheirChanges() {
        Projection projection =
                Maintenance.project(TWO.withSchedule(RatingRange.of("VL")), MODEL, MaintenancePlan.of(3, 10, 5));
        MaintenanceYear third = projection.years().get(2);

        assertSame(third.baseSloc(), 121_000);
        assertSame(third.nominalEffortPm(), nominal(121 * 0.15 * 1.12));
        assertSame(third.effortPm(), third.nominalEffortPm() * (0.75 * 1.07 + 0.25));
        assertSame(third.cost(), third.nominalEffortPm() * (750 * 1.07 + 500));
        assertSame(third.kslocPerPerson(), 121 * 12 / third.effortPm());
        assertSame(projection.annualChangeTraffic(), 0.15);
        assertThat(projection.warnings()).isEmpty();
    }

    @Test
    void oneModuleWithItsDeliveredSizeInflationAndDiscount() {
        Projection projection = Maintenance.project(TWO, MODEL, plan("B", 80_000.0, 4, 10));
        double firstCost = 500 * nominal(8);

        assertSame(projection.maintenance().cost(), firstCost * 2.04);
        assertSame(
                projection.lifetime().netPresentValue(),
                2000 * nominal(100) / 4 + firstCost / 1.1 + firstCost * 1.04 / 1.21);
    }

    @Test
    void linesAreSharedAmongModulesWithoutTheirOwn() {
        ModulePlan own = new ModulePlan(
                "B", 0.0, null, null, null, null, 50.0, 1.0, null, Map.of(Driver.CPLX, RatingRange.of("H")));
        MaintenancePlan plan =
                MaintenancePlan.of(2, 0, 0).withLines(3000, 8000).withRatings(Map.of(), Map.of(), List.of(own));
        MaintenanceYear second = Maintenance.project(TWO, MODEL, plan).years().get(1);
        double a = 9 * 1.12;
        double b = 2 * 1.5;

        assertSame(second.baseSloc(), 103_000);
        assertSame(second.effortPm(), nominal(a + b) * (a * 1.07 + b * 1.17) / (a + b));
    }

    @Test
    void betterFacilitiesNeverCostMoreEvenInAUscModel() {
        Project early = Project.builder("P")
                .stage(Stage.EARLY_DESIGN)
                .module(module("M", 50_000, "FCIL XH, RCPX H"))
                .build();
        Model usc = MODEL.withParameters(MODEL.parameters().toBuilder()
                .multipliers(DriverTable.EARLY_DESIGN_MAINTENANCE, Driver.FCIL, Map.of(Level.XL, 0.56, Level.XH, 1.55))
                .build());

        for (Model model : List.of(MODEL, usc)) {
            assertSame(
                    Maintenance.project(early, model, MaintenancePlan.of(1, 5, 5))
                            .modules()
                            .get(0)
                            .eaf(),
                    0.62 * 1.26);
        }
    }

    @Test
    void warnsOfRewritesAndOfMuchReuse() {
        Project reusing = Project.of(
                "P", ProjectModule.of("M", Size.ofSloc(10_000).withAdapted(List.of(AdaptedCode.of(100_000, 0, 0, 0)))));

        assertThat(String.join(
                        "\n",
                        Maintenance.project(reusing, MODEL, MaintenancePlan.of(1, 30, 21))
                                .warnings()))
                .contains("More than 50%", "14,000 lines", "110,000 will be delivered");
        assertThat(Maintenance.project(TWO, MODEL, MaintenancePlan.of(1, 30, 20))
                        .warnings())
                .isEmpty();
    }

    @Test
    void aPlanThatDoesNotFitIsRefusedAtFirstAndFollowedLater() {
        MaintenancePlan plan = MaintenancePlan.of(1, 5, 5)
                .withRatings(Map.of(), Map.of(Driver.PERS, RatingRange.of("H")), List.of(ModulePlan.of("Gone")));

        assertThatThrownBy(() -> Maintenance.project(TWO, MODEL, plan))
                .hasMessageContainingAll("ratings.PERS", "modules[0].name");
        assertThat(Maintenance.follow(TWO, MODEL, plan).warnings()).hasSize(2);
        assertThatThrownBy(() -> MaintenancePlan.of(31, -1, 101))
                .hasMessageContainingAll("years", "addedPercent", "modifiedPercent");
    }

    @Property(tries = 100, seed = "12")
    void modulesYearsAndActivitiesAllAddUpToTheTotal(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int years) {
        Projection projection = Maintenance.follow(Examples.random(seed), MODEL, MaintenancePlan.of(years, 7, 9));

        assertSame(
                projection.modules().stream()
                        .mapToDouble(ModuleMaintenance::cost)
                        .sum(),
                projection.maintenance().cost());
        assertSame(
                projection.activities().stream().mapToDouble(Activity::effortPm).sum(),
                projection.maintenance().effortPm());
        assertSame(
                projection.years().stream().mapToDouble(MaintenanceYear::staff).sum() * 12,
                projection.maintenance().effortPm());
    }
}
