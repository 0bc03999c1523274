package dev.cocomo.kit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.kit.page.Formats;
import dev.cocomo.kit.page.Labels;
import dev.cocomo.model.input.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabelsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            has story points but no slocPerPoint, so | has story points but no “Lines per point”, so
            give it in functionPoints.slocPerFunctionPoint. | give it in “Lines per function point”.
            or use the skipRows option | or use “Leave out rows”
            Implausible. Options: sizeUnit, effortUnit. | Implausible. See “Size unit” and “Effort unit”.
            Row 3: modules[1].laborRate: is too high | Row 3: Module 2, Labour rate: is too high
            Module paymentGateway costs $1 in "laborRate" | Module paymentGateway costs $1 in "laborRate"
            """)
    void fieldNamesBecomeLabelsAndUsersWordsStay(String message, String shown) {
        assertThat(Labels.reword(message)).isEqualTo(shown);
    }

    @Test
    void aProblemsPlaceIsSpelledOut() {
        assertThat(Labels.reword(new Problem("modules[0].ratings.RELY", "is wrong")))
                .isEqualTo("Module 1, Ratings, RELY: is wrong");
        assertThat(Labels.reword(new Problem("row 7, column Size", "is wrong")))
                .isEqualTo("row 7, column Size: is wrong");
    }

    @ParameterizedTest
    @CsvSource({
        "0.30000000000000004, 0.3",
        "2.8473920174635281, 2.84739",
        "8333.333333333334, 8333.33",
        "1234567.891234567, 1234567.89",
        "12345.678, 12345.678"
    })
    void anInputShowsFewDigits(String exact, String shown) {
        assertThat(Formats.brief(exact)).isEqualTo(shown);
    }
}
