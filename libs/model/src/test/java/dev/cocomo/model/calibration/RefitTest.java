package dev.cocomo.model.calibration;

import static dev.cocomo.model.calibration.CalibrationMethod.DRIVERS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.project.Actuals;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Stage;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.Level;
import dev.cocomo.model.rating.ScaleFactor;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The tables that the drivers method writes must estimate what its fit predicted. */
class RefitTest {
    private static final Model PUBLISHED = Models.cocomo2000();

    @Test
    void aStrongerScaleFactorIsLiftedToZeroAndBGivesTheLiftBack() {
        var doubled =
                Map.of(Level.VL, 15.6, Level.L, 12.48, Level.N, 9.36, Level.H, 6.24, Level.VH, 3.12, Level.XH, 0.0);
        Model truth = PUBLISHED.withParameters(PUBLISHED.parameters().toBuilder()
                .scaleFactor(ScaleFactor.PMAT, doubled)
                .b(0.91 - 0.0468)
                .build());

        CalibrationResult result = Calibrator.calibrate(InventedArchive.of(80, truth, 0, 13), PUBLISHED, DRIVERS)
                .result();

        assertFits(result);
        assertThat(result.drivers())
                .filteredOn(change -> change.driver().equals("PMAT"))
                .singleElement()
                .satisfies(change -> {
                    assertThat(change.strength()).isCloseTo(2, withinPercentage(10));
                    assertThat(change.values()).containsEntry(Level.XH, 0.0);
                });
    }

    @Test
    void earlyDesignMultipliersAreRetunedToo() {
        List<String> levels = List.of("L", "N", "H");
        double[] published = {1.26, 1, 0.83};
        List<ArchivedProject> archive = IntStream.range(0, 60)
                .mapToObj(i -> ArchivedProject.of(
                        "p" + i,
                        Project.builder("Project " + i)
                                .stage(Stage.EARLY_DESIGN)
                                .module(ProjectModule.of("All", 10_000).withRating(Driver.PERS, levels.get(i % 3)))
                                .actuals(new Actuals(
                                        InventedArchive.TEN_KSLOC_PM * Math.pow(published[i % 3], 2), null, null))
                                .build()))
                .toList();

        assertFits(Calibrator.calibrate(archive, PUBLISHED, DRIVERS).result());
    }

    /** Not exactly, since the method holds each driver near its starting strength. */
    private static void assertFits(CalibrationResult result) {
        assertThat(result.residuals())
                .isNotEmpty()
                .allSatisfy(
                        one -> assertThat(one.fittedEffortPm()).isCloseTo(one.actualEffortPm(), withinPercentage(5)));
    }
}
