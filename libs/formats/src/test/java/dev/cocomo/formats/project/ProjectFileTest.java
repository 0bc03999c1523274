package dev.cocomo.formats.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.estimate.ModuleEstimate;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import org.junit.jupiter.api.Test;

class ProjectFileTest {
    private static Project read(byte[] file) {
        return ProjectReader.read(file, ReadOptions.DEFAULT).project();
    }

    @Test
    void defaultsOwnDriversAndEveryKindOfPointComeBackUnchanged() {
        Project project = read("""
                name: Invented
                defaults: {laborRate: 9000, ratings: {CPLX: H}, keptRatings: {PERS: L}}
                customDrivers:
                  - {name: Security, factor: {low: 1, likely: 2, high: 4}, sharePercent: 10, source: Ours, sourceDate: 2026-03-01}
                modules:
                  - {name: A, subsystem: Ground, size: {cosmic: {points: 200, reads: 100, language: Java}}}
                  - {name: B, ownLaborRate: true, ratings: {CPLX: N}, keptRatings: {RCPX: H},
                     size: {useCasePoints: {useCases: {complex: 4}, slocPerPoint: 50}}}
                """.getBytes(UTF_8));

        assertThat(read(ProjectFile.write(project))).isEqualTo(project);
        assertThat(Estimator.estimate(project, Models.cocomo2000()).modules())
                .extracting(ModuleEstimate::laborRate)
                .containsExactly(9000.0, 0.0);
    }

    /** Archives know a project by a digest of its JSON. */
    @Test
    void aProjectThatUsesNoneOfThemDoesNotMentionThem() {
        assertThat(new String(ProjectFile.write(Project.of("P", ProjectModule.of("M", 1))), UTF_8))
                .doesNotContain("defaults", "customDrivers", "ownLaborRate", "keptRatings", "cosmic", "useCasePoints");
    }
}
