package dev.cocomo.formats.est;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cocomo.fixtures.Samples;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.estimate.Totals;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.Stage;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.RatingRange;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EstFileTest {
    private static final String FERRY = new String(Samples.invented("usc-est/ferry.est"), UTF_8);

    /** 2.94 x 20^1.081 x (0.6 x 1.33 x 0.83 + 0.4): 12 of its 20 KSLOC have RCPX and PERS High. */
    private static final double FERRY_PM = 79.620;

    private static String sample(String name) {
        return new String(Samples.bytes("usc-est/" + name), UTF_8);
    }

    private static String edited(String from, String to) {
        assertThat(FERRY).contains(from);
        return FERRY.replace(from, to);
    }

    private static Totals likely(EstFile file) {
        return Estimator.estimate(file.project(), file.model()).mostLikely();
    }

    /** The figures are those in screenshots of the USC tool with these files open. */
    @ParameterizedTest
    @CsvSource({
        "ed-10k-notes-crlf.est, 61.9, 13.5, 161.5",
        "ed-10k-notes-lf.est, 61.9, 13.5, 161.5",
        "ed-10k-nominal-sf.est, 63.9, 13.8, 156.4"
    })
    void givesWhatTheToolDisplayed(String name, double effortPm, double months, double slocPerPm) {
        EstFile file = EstFile.read(sample(name));

        assertThat(file.warnings()).isEmpty();
        assertThat(file.model()).isEqualTo(Models.cocomo2000());
        assertThat(likely(file).effortPm()).isCloseTo(effortPm, within(0.05));
        assertThat(likely(file).scheduleMonths()).isCloseTo(months, within(0.05));
        assertThat(likely(file).slocPerPm()).isCloseTo(slocPerPm, within(0.05));
        assertThat(likely(file).staff()).isCloseTo(4.6, within(0.05));
    }

    @Test
    void readsEachModuleWithEitherLineEnding() {
        EstFile file = EstFile.read(FERRY);

        assertThat(file.warnings()).isEmpty();
        assertThat(file.model()).isEqualTo(Models.cocomo2000());
        assertThat(file.project().notes()).isEqualTo("An invented project.\nIt has two modules.");
        assertThat(file.project().modules()).extracting("name").containsExactly("Booking", "Timetable");
        assertThat(likely(file).effortPm()).isCloseTo(FERRY_PM, within(0.001));
        assertThat(likely(file).scheduleMonths()).isCloseTo(14.520, within(0.001));
        assertThat(EstFile.read(edited("\r\n", "\n"))).isEqualTo(file);
    }

    @Test
    void honoursTheParametersInTheFile() {
        EstFile file = EstFile.read(edited("2.94 0.91", "5.880000 0.910000"));

        assertThat(likely(file).effortPm()).isCloseTo(2 * FERRY_PM, within(0.002));
        assertThat(file.project().model().toString()).matches("est-[0-9a-f]{12}@1");
    }

    @Test
    void readsIncrementsAndSchedule() {
        EstFile file = EstFile.read(edited("4 3 3 4 3 3 3 3 3\r\n0 0 0", "4 3 3 4 3 3 2 3 3 \r\n0 2 0"));

        assertThat(file.project().schedule()).isEqualTo(RatingRange.of("L"));
        assertThat(file.project().modules().get(0).rating(Driver.RUSE)).hasToString("N+50");
    }

    @Test
    void warnsByNameOfAnUnconfirmedFieldThatIsNotAtItsDefault() {
        EstFile file = EstFile.read(edited("12000 0\r\n0", "12000 0\r\n15.000000"));

        assertThat(file.warnings())
                .singleElement()
                .asString()
                .contains("REVL or labour rate", "Booking", "line 19", "15");
        assertThat(likely(file).effortPm()).isCloseTo(FERRY_PM, within(0.001));
    }

    @Test
    void refusesDamagedFilesByLine() {
        assertThatThrownBy(() -> EstFile.read(edited("12000 0", "12OOO 0"))).hasMessageContaining("line 18");
        assertThatThrownBy(() -> EstFile.read(FERRY + FERRY)).hasMessageContaining("more after the end");
        for (int length = 0; length < FERRY.length() - 10; length += 37) {
            String cut = FERRY.substring(0, length);
            assertThatThrownBy(() -> EstFile.read(cut)).isInstanceOf(InvalidInputException.class);
        }
    }

    @Test
    void keepsTheOtherStagesRatingsWithoutCountingThem() {
        String before = "4 3 3 4 3 3 3 3 3\r\n0 0 0 0 0 0 0 0 0\r\n";
        EstFile file = EstFile.read(edited(before + "2 2", before + "4 0"));
        Project late = file.project().atStage(Stage.POST_ARCHITECTURE);

        assertThat(likely(file).effortPm()).isCloseTo(FERRY_PM, within(0.001));
        assertThat(late.modules().get(0).ratings()).isEqualTo(Map.of(Driver.RELY, RatingRange.of("VH")));
        assertThat(file.warnings()).singleElement().asString().contains("DATA for the other stage");
    }
}
