package dev.cocomo.kit.retry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cocomo.kit.problem.Outage;
import dev.cocomo.kit.problem.RefusedException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class RetryTest {
    private final AtomicInteger calls = new AtomicInteger();

    @Test
    void aLostWriteIsTriedAgainUntilItWins() {
        assertThat(Retry.onConflict(
                        "a", () -> Optional.of(calls.incrementAndGet()).filter(call -> call == 4)))
                .isEqualTo(4);
    }

    @Test
    void aRefusalIsNotTriedAgain() {
        RefusedException stale = RefusedException.conflict("stale");
        assertThatThrownBy(() -> Retry.onConflict("a", () -> Optional.of(fail(stale))))
                .isSameAs(stale);
        assertThatThrownBy(() -> Retry.onConflicts(Set.of("a"), ids -> fail(stale)))
                .isSameAs(stale);
        assertThatThrownBy(() -> Retry.awaiting(Duration.ofMinutes(1), () -> fail(stale)))
                .isSameAs(stale);
        assertThatThrownBy(() -> Retry.throughOutage("test", () -> false, () -> fail(stale)))
                .isSameAs(stale);
        assertThat(calls).hasValue(4);
    }

    @Test
    void onlyTheLosersOfARoundGoIntoTheNextAndOneThatAlwaysLosesIsNamed() {
        List<Set<String>> rounds = new ArrayList<>();
        assertThatThrownBy(() -> Retry.onConflicts(Set.of("a", "b"), ids -> {
                    rounds.add(ids);
                    return Set.of("b");
                }))
                .matches(Outage::caused)
                .hasMessageContaining("'b'");
        assertThat(rounds).hasSize(100).startsWith(Set.of("a", "b"), Set.of("b"));
    }

    @Test
    void anOutageIsWaitedOutUntilTheProcessStops() {
        RefusedException outage = RefusedException.unavailable("down");
        assertThatThrownBy(() -> Retry.throughOutage("test", () -> calls.get() >= 4, () -> fail(outage)))
                .isSameAs(outage);
        assertThat(calls).hasValue(4);
    }

    @Test
    void whatNeverComesIsGivenUp() {
        assertThat(Retry.awaiting(Duration.ofMillis(100), Optional::empty)).isEmpty();
    }

    @Test
    void anInterruptedPauseCountsAsAnOutage() {
        assertThatThrownBy(() -> Retry.onConflict("a", () -> {
                    Thread.currentThread().interrupt();
                    return Optional.empty();
                }))
                .matches(Outage::caused)
                .hasMessageContaining("stopping");
        assertThat(Thread.interrupted()).isTrue();
    }

    private <T> T fail(RuntimeException failure) {
        calls.incrementAndGet();
        throw failure;
    }
}
