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
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.RatingRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EstFileTest {
    private static String sample(String name) {
        return new String(Samples.bytes("usc-est/" + name), UTF_8);
    }

    private static String edited(String from, String to) {
        String text = sample("ed-10k-notes-lf.est");
        assertThat(text).contains(from);
        return text.replace(from, to);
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
    void honoursTheParametersInTheFile() {
        EstFile file = EstFile.read(edited("2.940000 0.910000", "5.880000 0.910000"));

        assertThat(likely(file).effortPm()).isCloseTo(2 * 61.9, within(0.1));
        assertThat(file.project().model().toString()).matches("est-[0-9a-f]{12}@1");
    }

    @Test
    void readsIncrementsAndSchedule() {
        EstFile file = EstFile.read(edited("5 3 5 6 3 3 3 3 3 \n0 0 0", "5 3 5 6 3 3 2 3 3 \n0 2 0"));

        assertThat(file.project().schedule()).isEqualTo(RatingRange.of("L"));
        assertThat(file.project().modules().get(0).rating(Driver.RUSE)).hasToString("N+50");
    }

    @Test
    void warnsByNameOfAnUnconfirmedFieldThatIsNotAtItsDefault() {
        EstFile file = EstFile.read(edited("10000 0\n0.000000", "10000 0\n15.000000"));

        assertThat(file.warnings())
                .singleElement()
                .asString()
                .contains("REVL or labour rate", "Input Module", "line 19", "15");
        assertThat(likely(file).effortPm()).isCloseTo(61.9, within(0.05));
    }

    @Test
    void refusesDamagedFilesByLine() {
        String whole = sample("ed-10k-notes-lf.est");

        assertThatThrownBy(() -> EstFile.read(edited("10000 0", "1OOOO 0"))).hasMessageContaining("line 18");
        assertThatThrownBy(() -> EstFile.read(whole + whole)).hasMessageContaining("more after the end");
        for (int length = 0; length < whole.length() - 10; length += 37) {
            String cut = whole.substring(0, length);
            assertThatThrownBy(() -> EstFile.read(cut)).isInstanceOf(InvalidInputException.class);
        }
    }
}
