package dev.cocomo.model.project;

import static dev.cocomo.model.Examples.module;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cocomo.model.guide.Guide;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.rating.Compliance;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.RatingRange;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectTest {
    private static void assertRefused(String message, Runnable construction) {
        assertThatThrownBy(construction::run)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesWhatTheModelDoesNotHave() {
        assertRefused("ratings.TIME: TIME has no rating L", () -> module("M", 1, "TIME L"));
        assertRefused("ratings.RELY: RELY has no rating VH+25", () -> module("M", 1, "RELY VH+25"));
        assertRefused("+25, +50 or +75", () -> module("M", 1, "RELY H+30"));
        assertRefused("project's schedule", () -> module("M", 1, "SCED L"));
        assertRefused("PMAT", () -> module("M", 1, "MODP H"));
        assertRefused("modules[0].ratings.PERS", () -> Project.of("P", module("M", 1, "PERS H")));
        assertRefused("schedule: SCED has no rating XH", () -> Project.of("P").withSchedule(RatingRange.of("XH")));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY, 1e300})
    void refusesImpossibleNumbers(double value) {
        assertRefused("newSloc", () -> Size.ofSloc(value));
        assertRefused("laborRate", () -> ProjectModule.of("M", 1).withLaborRate(value));
        assertRefused("cm", () -> AdaptedCode.of(1, 0, value, 0));
        assertRefused("", () -> Size.ofSloc(new Amount(0, 1, value)));
    }

    @Test
    void holdsAThousandModulesWithDistinctNames() {
        List<ProjectModule> modules = IntStream.rangeClosed(0, 1000)
                .mapToObj(i -> ProjectModule.of("M" + i, 1))
                .toList();

        assertThat(Project.of("P").withModules(modules.subList(0, 1000)).modules())
                .hasSize(1000);
        assertRefused("at most 1,000 modules", () -> Project.of("P").withModules(modules));
        assertRefused("modules[1].name", () -> Project.of("P", modules.get(0), modules.get(0)));
    }

    @Test
    void theGuideCoversEveryRating() {
        Guide guide = Guide.standard();

        for (Driver driver : Driver.values()) {
            assertThat(guide.about(driver).code()).isEqualTo(driver.name());
            assertThat(guide.about(driver).choices()).hasSameSizeAs(driver.levels());
        }
        assertThat(guide.processAreas()).hasSize(18);
        assertThat(guide.processAreaAnswers())
                .extracting(choice -> Words.constant(Compliance.class, choice.value()))
                .containsExactly(Compliance.values());
    }
}
