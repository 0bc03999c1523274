package dev.cocomo.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;

class LeaseTest {
    @Test
    void othersWaitUntilItRunsOut() {
        Lease first = atSecond(0);
        assertThat(first.isAnothers(first.holder(), first.nextEnd())).isFalse();
        assertThat(atSecond(19).isAnothers(first.holder(), first.nextEnd())).isTrue();
        assertThat(atSecond(20).isAnothers(first.holder(), first.nextEnd())).isFalse();
    }

    @Test
    void itIsDueForRenewalHalfWay() {
        Instant end = atSecond(0).nextEnd();
        assertThat(atSecond(9).isHalfGone(end)).isFalse();
        assertThat(atSecond(10).isHalfGone(end)).isTrue();
    }

    private static Lease atSecond(int second) {
        return new Lease(Duration.ofSeconds(20), Clock.fixed(Instant.ofEpochSecond(second), ZoneOffset.UTC));
    }
}
