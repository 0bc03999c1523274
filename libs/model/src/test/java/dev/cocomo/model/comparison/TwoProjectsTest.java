package dev.cocomo.model.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.rating.Driver;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TwoProjectsTest {
    private static Comparison compare(Project first, Project second) {
        return Comparison.ofProjects(first, Models.cocomo2000(), second, Models.cocomo2000());
    }

    private static double effortOf(Comparison comparison, String cause) {
        return comparison.causes().stream()
                .filter(part -> part.label().equals(cause))
                .mapToDouble(Contribution::effortPm)
                .sum();
    }

    @Test
    void modulesOfOtherNamesAreStillComparedByCause() {
        Comparison comparison = compare(
                Project.of("A", ProjectModule.of("Core", 4000), ProjectModule.of("Screens", 6000)),
                Project.of("B", ProjectModule.of("Engine", 20_000).withRating(Driver.RELY, "VH")));

        double first = 2.94 * Math.pow(10, 1.0997);
        double second = 2.94 * Math.pow(20, 1.0997) * 1.26;
        double logMean = (second - first) / Math.log(second / first);
        assertThat(effortOf(comparison, "RELY")).isCloseTo(logMean * Math.log(1.26), within(1e-9));
        assertThat(effortOf(comparison, "Size")).isCloseTo(logMean * 1.0997 * Math.log(2), within(1e-9));
    }

    @Test
    void swappingTheProjectsOnlyChangesTheSigns() {
        Random random = new Random(17);
        for (int run = 0; run < 50; run++) {
            Project first = invented("a", random);
            Project second = invented("b", random);
            Comparison back = compare(second, first);
            for (Contribution part : compare(first, second).causes()) {
                assertThat(effortOf(back, part.label())).isCloseTo(-part.effortPm(), within(1e-6));
            }
        }
    }

    private static Project invented(String prefix, Random random) {
        List<String> levels = List.of("VL", "L", "N", "H", "VH");
        return Project.of(
                prefix,
                IntStream.rangeClosed(0, random.nextInt(5))
                        .mapToObj(i -> ProjectModule.of(prefix + i, 1 + random.nextInt(50_000))
                                .withRating(Driver.CPLX, levels.get(random.nextInt(5))))
                        .toArray(ProjectModule[]::new));
    }
}
