package dev.cocomo.cli.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FiguresTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "20k|20000",
                "20 K|20000",
                "1M|1000000",
                "1.1m|1100000",
                "1,5|1.5",
                "1,5k|1500",
                "1.234k|1234",
                "20,000|20000",
                "1,234,567.5|1234567.5",
                "20_000|20000",
                "0.125|0.125",
                "0,125|0.125",
                "2e4|20000",
                "1234.567|1234.567"
            })
    void readsLinesAndMoneyAsTyped(String text, double value) {
        assertThat(Figures.large("--sloc", text)).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "k", "-5", "NaN", "Infinity", "20.000", "1,234k", "1.000.000", "1,23,4", "5d", "1e999"})
    void refusesWhatIsNoNumberOrCouldBeTwo(String text) {
        assertThatThrownBy(() -> Figures.large("--sloc", text)).hasMessageStartingWith("--sloc: ");
    }

    @Test
    void forSmallFiguresTheCommaIsTheDoubtfulMark() {
        assertThat(Figures.small("--people", "1.125")).isEqualTo(1.125);
        assertThatThrownBy(() -> Figures.small("--people", "1,125")).hasMessageContaining("write 1125 or 1.1250");
    }
}
