package dev.cocomo.kit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.kit.page.Formats;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0|0.0|0",
                "0.254|0.25|0",
                "-0.001|0.00|0",
                "61.85|61.9|62",
                "-1234.5|−1,235|−1,235",
                "45200|45,200|45.2k",
                "999600|999,600|1M",
                "-1234567890|−1,234,567,890|−1.23bn"
            })
    void roundsByTheSizeOfTheFigure(double value, String number, String compact) {
        assertThat(Formats.number(value)).isEqualTo(number);
        assertThat(Formats.compact(value)).isEqualTo(compact);
    }

    @Test
    void anAbsentFigureIsADashWithoutItsUnit() {
        assertThat(Formats.money(null, "EUR")).isEqualTo("–");
        assertThat(Formats.growth(0, 5)).isEqualTo("–");
    }

    @Property(seed = "7", tries = 200)
    void anInputsValueReadsBackAsTheSameNumber(@ForAll long digits, @ForAll byte exponent) {
        double value = Math.scalb((double) digits, exponent);

        assertThat(Double.parseDouble(Formats.exact(value))).isEqualTo(value);
    }
}
