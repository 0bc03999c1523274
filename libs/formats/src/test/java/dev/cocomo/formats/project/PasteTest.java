package dev.cocomo.formats.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cocomo.formats.project.Paste.Target;
import dev.cocomo.model.project.ModuleDefaults;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Stage;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.RatingRange;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PasteTest {
    private static final Project PROJECT = Project.of(
            "P",
            ProjectModule.of("A", 1).withLaborRate(9),
            ProjectModule.of("B", 2).withLaborRate(9),
            ProjectModule.of("C", 3).withLaborRate(9));

    /** In these tests a semicolon stands for a tab and a tilde for the end of a line. */
    private static Paste.Result paste(Target first, String cells, String decimalMark) {
        List<Target> columns = List.of(Target.values()).subList(first.ordinal(), Target.values().length);
        return new Paste(cells.replace(';', '\t').replace("~", "\r\n"), List.of("A", "B", "C"), columns, decimalMark)
                .into(PROJECT);
    }

    private static String shown(Paste.Result result) {
        return result.project().modules().stream()
                .map(each -> each.name() + " " + each.size().newSloc() + " " + each.laborRate())
                .collect(Collectors.joining(", "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NEW_SLOC   | 500~800~                 | A 500 9.0, B 800 9.0, C 3 9.0
            NEW_SLOC   | ~1,200~~15M              | A 1 9.0, B 1200 9.0, C 3 9.0, Module 1 15000000 0.0
            NEW_SLOC   | 1k / 2k / 4k;7k~;0       | A 1000 / 2000 / 4000 7000.0, B 2 0.0, C 3 9.0
            LABOR_RATE | 8.000,5~7.500            | A 1 8000.5, B 2 7500.0, C 3 9.0
            NAME       | "X~""Y"" Z";5~Data;6~Total;11 | X "Y" Z 5 9.0, Data 6 9.0, C 3 9.0
            NEW_SLOC   | 100~200~400~700          | A 100 9.0, B 200 9.0, C 400 9.0
            NEW_SLOC   | 100~200~300              | A 100 9.0, B 200 9.0, C 300 9.0
            NEW_SLOC   | 100~200~400~800          | A 100 9.0, B 200 9.0, C 400 9.0, Module 1 800 0.0
            NEW_SLOC   | SLOC~100~200~300         | A 100 9.0, B 200 9.0, C 300 9.0
            NAME       | Module;SLOC~b;5000       | A 1 9.0, B 5000 9.0, C 3 9.0
            NAME       | Data~Site                | Data 1 9.0, Site 2 9.0, C 3 9.0
            NAME       | KSLOC~2,5~~4             | A 2500 9.0, B 2 9.0, C 4000 9.0
            NEW_SLOC   | Labour rate~7000~8000    | A 1 7000.0, B 2 8000.0, C 3 9.0
            NEW_SLOC   | Plan~~Module;New lines;Rate per hour~C;700;~D;50;100~Total;750; | A 1 9.0, B 2 9.0, C 700 9.0, D 50 15200.0
            """)
    void cellsLandWhereASpreadsheetWouldPutThem(Target first, String cells, String expected) {
        assertThat(shown(paste(first, cells, null))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NEW_SLOC | 500~lots~-4          | row 2, column New lines
            NEW_SLOC | 500~lots~-4          | row 3, column New lines
            NEW_SLOC | 1;2;3                | beyond the last column
            NEW_SLOC | 1.200~300            | decimalMark
            NAME     | C;5                  | row 1: another module is named
            NAME     | Module;RELY~A;H~B;Hm | row 3, column RELY
            NAME     | Module;PERS~A;H      | not a driver at this project
            NAME     | Module;SLOC~A;5~A;6  | row 3: an earlier row
            """)
    void aBadCellIsNamed(Target first, String cells, String message) {
        assertThatThrownBy(() -> paste(first, cells, null)).hasMessageContaining(message);
    }

    @Test
    void aDoubtfulMarkCanBeGiven() {
        assertThat(shown(paste(Target.NEW_SLOC, "1.200~300", "comma"))).startsWith("A 1200 9.0, B 300");
    }

    @Test
    void pointsOnTopOfLinesAndATotalAreNoted() {
        assertThat(paste(Target.NAME, "Module;Function points;Language~A;100;Java~D;50;Java", null)
                        .notes())
                .anyMatch(note -> note.contains("another unit, for 'A'."));
        assertThat(paste(Target.NEW_SLOC, "100~200~400~700", null).notes())
                .containsExactly("Row 4 was left out as a total.");
    }

    @Test
    void copiedModulesTakeTheirDefaultsToAnotherProject() {
        Project sender = Project.of("S", ProjectModule.of("A", 1)).toBuilder()
                .currency("EUR")
                .defaults(ModuleDefaults.of(9000, Map.of(Driver.RELY, RatingRange.of("H"))))
                .build();

        CopiedModules copied = CopiedModules.between(sender, PROJECT);
        assertThat(copied.modules())
                .containsExactly(ProjectModule.of("A", 1).withLaborRate(9000).withRating(Driver.RELY, "H"));
        assertThat(copied.notes()).singleElement().asString().contains("were in EUR and now count as USD");

        ProjectModule early = CopiedModules.between(sender, PROJECT.atStage(Stage.EARLY_DESIGN))
                .modules()
                .get(0);
        assertThat(early.ratings()).isEmpty();
        assertThat(early.keptRatings()).containsOnlyKeys(Driver.RELY);
    }

    @Test
    void ratingsAndSubsystemsAreTakenAndOtherColumnsNamed() {
        Paste.Result result = paste(Target.NAME, "Subsystem;CPLX;Weight in kg~Front;High;4", null);

        assertThat(result.project().modules().get(0))
                .isEqualTo(PROJECT.modules().get(0).withSubsystem("Front").withRating(Driver.CPLX, "H"));
        assertThat(result.notes()).anyMatch(note -> note.contains("Weight in kg"));
    }
}
