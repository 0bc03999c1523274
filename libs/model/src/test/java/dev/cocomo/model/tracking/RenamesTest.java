package dev.cocomo.model.tracking;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenamesTest {
    /** Each module is a letter for its name and a digit for its size. */
    private static Project project(String modules) {
        return Project.builder("P")
                .build()
                .withModules(Arrays.stream(modules.split(" "))
                        .map(module ->
                                ProjectModule.of(module.substring(0, 1), Double.parseDouble(module.substring(1))))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "A1 B2 > X1 B2         | {A=X}",
                "A1 B2 > X5 B2         | {A=X}",
                "A1 B2 > B2 X1         | {A=X}",
                "A1 B1 > X1 Y1         | {A=X, B=Y}",
                "A1 B2 > B2 a7 C3      | {A=a}",
                "A1 B2 > B2 X5         | {}",
                "A1 B2 > X5 Y6         | {}",
                "A1 B2 > B2 A1         | {}",
                "A1 > X1 > Y1          | {A=Y, X=Y}",
                "A1 B2 > X1 B2 > B2 A5 | {X=A}",
                "A1 > X1 > X1 A2       | {}"
            })
    void remembersWhatModulesWereCalled(String revisions, String expected) {
        String[] steps = revisions.split(" > ", -1);
        Map<String, String> known = Map.of();
        for (int i = 1; i < steps.length; i++) {
            known = Renames.between(project(steps[i - 1]), project(steps[i]), known)
                    .addedTo(known);
        }

        assertThat(known).hasToString(expected);
    }
}
