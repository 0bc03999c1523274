package dev.cocomo.model.calibration;

import static dev.cocomo.model.calibration.CalibrationMethod.ANALOGY;
import static dev.cocomo.model.calibration.CalibrationMethod.CONSTANT;
import static dev.cocomo.model.calibration.CalibrationMethod.DRIVERS;
import static dev.cocomo.model.calibration.CalibrationMethod.EXPONENT;
import static dev.cocomo.model.calibration.InventedArchive.tenKslocTimes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cocomo.model.parameters.LearnedInterval;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.Models;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CautionsTest {
    private static final Model PUBLISHED = Models.cocomo2000();
    private static final List<ArchivedProject> ALIKE = tenKslocTimes(1.8, 1.9, 2, 2.1, 2.2);
    private static final List<ArchivedProject> VARIED = InventedArchive.of(5, PUBLISHED, 0, 14);

    @Test
    void projectsThatAreAllAlikeTeachNeitherDriversNorAnExponent() {
        assertThat(warnings(ALIKE, PUBLISHED, DRIVERS)).contains("same ratings");
        assertThat(warnings(ALIKE, PUBLISHED, ANALOGY)).contains("same ratings");
        assertThat(warnings(ALIKE, PUBLISHED, CONSTANT)).doesNotContain("same ratings");
        assertThat(warnings(VARIED, PUBLISHED, DRIVERS)).doesNotContain("same ratings");
        assertThatThrownBy(() -> warnings(ALIKE, PUBLISHED, EXPONENT)).hasMessageContaining("all the same size");
    }

    @Test
    void fiveProjectsAndSchedulesAreEnoughForTheConstants() {
        assertThat(warnings(VARIED, PUBLISHED, CONSTANT)).doesNotContain("Too few");
        assertThat(warnings(VARIED.subList(0, 4), PUBLISHED, CONSTANT))
                .contains("Too few projects", "Too few schedules");
    }

    @Test
    void aFitThatOnlyEqualsTheCurrentModelIsNoBetter() {
        assertThat(warnings(VARIED, PUBLISHED, CONSTANT)).contains("no better");
        assertThat(warnings(ALIKE, PUBLISHED, CONSTANT)).doesNotContain("no better");
    }

    @Test
    void aCalibratedModelMayHaveSeenTheArchive() {
        Model calibrated = PUBLISHED.withInterval(new LearnedInterval(0.8, 0.5, 2, 40));

        assertThat(warnings(ALIKE, calibrated, CONSTANT)).contains("flattering");
    }

    @Test
    void projectsThatWereNotUsedAreCounted() {
        List<ArchivedProject> archive = new ArrayList<>(ALIKE);
        archive.set(0, archive.get(0).withExclusion("cancelled"));

        assertThat(warnings(archive, PUBLISHED, CONSTANT)).contains("1 of the archive's 5 projects");
    }

    private static String warnings(List<ArchivedProject> archive, Model current, CalibrationMethod method) {
        return String.join(
                "\n", Calibrator.calibrate(archive, current, method).result().warnings());
    }
}
