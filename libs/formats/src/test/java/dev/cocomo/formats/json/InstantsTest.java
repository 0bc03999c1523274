package dev.cocomo.formats.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;

class InstantsTest {
    @Property(seed = "1", tries = 300)
    void readsWhatTheJdkWrites(
            @ForAll @LongRange(min = -100_000_000_000L, max = 300_000_000_000L) long seconds,
            @ForAll @IntRange(max = 999_999_999) int nanos) {
        Instant time = Instant.ofEpochSecond(seconds, nanos);

        assertThat(Instants.parse(time.toString())).isEqualTo(time);
    }

    @Example
    void agreesWithTheJdkOnRarerSpellings() {
        for (String text : List.of(
                "2027-01-31T09:30:00.5Z",
                "2027-01-31T09:30:00+02:00",
                "2027-01-31T24:00:00Z",
                "2016-12-31T23:59:60Z")) {
            assertThat(Instants.parse(text)).isEqualTo(Instant.parse(text));
        }
        assertThatThrownBy(() -> Instants.parse("2027-02-30T09:30:00Z")).isInstanceOf(DateTimeException.class);
    }
}
