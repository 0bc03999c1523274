package dev.cocomo.model.maintenance;

import static dev.cocomo.model.Examples.assertSame;
import static dev.cocomo.model.Examples.module;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Size;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.RatingRange;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** How a projection adds up over development, years and modules. */
class MaintenanceTotalsTest {
    private static final Project THREE =
            Project.of("P", module("A", 60_000, ""), module("B", 30_000, ""), module("C", 10_000, ""));

    @Test
    void theLifetimeIsDevelopmentAndMaintenanceInTheProjectsOwnHours() {
        Project project = Project.builder("P")
                .hoursPerPersonMonth(76.0)
                .module(module("M", 100_000, "CPLX H").withLaborRate(1000))
                .build();
        double nominalPm = 2 * 2.94 * Math.pow(100, 1.0997);
        double maintenancePm = 3 * 2 * 2.94 * Math.pow(10 * 1.12, 1.0997) * 1.17;

        Projection projection = project(project, MaintenancePlan.of(3, 0, 10));

        assertSame(projection.development().sloc(), 100_000);
        assertSame(projection.development().nominalEffortPm(), nominalPm);
        assertSame(projection.modules().get(0).effortPm(), maintenancePm);
        assertSame(projection.lifetime().effortPm(), nominalPm * 1.17 + maintenancePm);
        assertSame(projection.lifetime().cost(), 1000 * (nominalPm * 1.17 + maintenancePm));
        assertThat(projection.warnings()).isEmpty();
    }

    @Test
    void whatOneModuleLeavesOfTheDeliveredSizeIsSharedBySize() {
        Projection projection = project(THREE, plan(null, 150_000.0, List.of(delivered("A", 70_000))));

        assertThat(projection.modules())
                .extracting(ModuleMaintenance::baseSloc)
                .containsExactly(70_000.0, 60_000.0, 20_000.0);
        assertThat(projection.warnings()).singleElement().asString().contains("no labour rate");
    }

    @Test
    void deliveredSizesMustAgreeWithTheirTotal() {
        List<ModulePlan> all = List.of(delivered("A", 5000), delivered("B", 3000), delivered("C", 2000));

        assertSame(project(THREE, plan(null, 10_000.0, all)).years().get(0).baseSloc(), 10_000);
        for (double total : new double[] {9999, 10_001}) {
            assertThatThrownBy(() -> project(THREE, plan(null, total, all))).hasMessageContaining("does not agree");
        }
    }

    @Test
    void modulesWithoutASizeShareADeliveredSizeEqually() {
        Project empty = Project.of("P", module("A", 0, ""), module("B", 0, ""));

        assertThat(project(empty, plan(null, 8000.0, List.of())).modules())
                .extracting(ModuleMaintenance::baseSloc)
                .containsExactly(4000.0, 4000.0);
    }

    @Test
    void aBaseMoreThanAFifthFromWhatIsDeliveredIsPointedOut() {
        assertThat(warningsAtRevl(24)).isEmpty();
        assertThat(warningsAtRevl(26)).singleElement().asString().contains("126,000", "100,000");
    }

    @Test
    void linesGivenForOneModuleAloneAreReportedAsPercentagesAndNothingIsAssumed() {
        ModulePlan own = new ModulePlan("B", null, null, 1500.0, 6000.0, null, null, null, null, Map.of());
        var plan = new MaintenancePlan(
                1, null, null, null, null, null, null, 0, 0, 1000.0, 0, 0, Map.of(), Map.of(), List.of(own));

        Projection projection = project(THREE, plan);

        assertThat(projection.modules())
                .extracting(ModuleMaintenance::addedPercent)
                .containsExactly(0.0, 5.0, 0.0);
        assertThat(projection.modules())
                .extracting(ModuleMaintenance::modifiedPercent)
                .containsExactly(0.0, 20.0, 0.0);
        assertThat(projection.warnings()).singleElement().asString().startsWith("Development with no labour rate");
    }

    @Test
    void aModulesOwnFiguresAreCheckedLikeThePlans() {
        var noSuchLevel = Map.of(Driver.RELY, RatingRange.of("XH"));

        assertThatThrownBy(() -> new ModulePlan("A", 101.0, null, null, null, null, null, null, null, noSuchLevel))
                .hasMessageContainingAll("addedPercent", "ratings.RELY");
    }

    @Test
    void aPlanMayNameOnlyTheProjectsModulesAndDrivers() {
        ModulePlan early = new ModulePlan(
                "A", null, null, null, null, null, null, null, null, Map.of(Driver.PERS, RatingRange.of("H")));

        assertThatThrownBy(() -> project(THREE, plan("D", null, List.of()))).hasMessageContaining("no module \"D\"");
        assertThatThrownBy(() -> project(THREE, plan(null, null, List.of(early))))
                .hasMessageContaining("modules[0].ratings.PERS");
    }

    private static List<String> warningsAtRevl(double revl) {
        ProjectModule module =
                ProjectModule.of("M", Size.ofSloc(100_000).withRevl(revl)).withLaborRate(1000);
        return project(Project.of("P", module), MaintenancePlan.of(1, 0, 10)).warnings();
    }

    private static Projection project(Project project, MaintenancePlan plan) {
        return Maintenance.project(project, Models.cocomo2000(), plan);
    }

    private static ModulePlan delivered(String name, double sloc) {
        return new ModulePlan(name, null, null, null, null, sloc, null, null, null, Map.of());
    }

    private static MaintenancePlan plan(@Nullable String only, @Nullable Double sloc, List<ModulePlan> modules) {
        return new MaintenancePlan(1, only, 0.0, 10.0, null, null, sloc, 0, 0, null, 0, 0, Map.of(), Map.of(), modules);
    }
}
