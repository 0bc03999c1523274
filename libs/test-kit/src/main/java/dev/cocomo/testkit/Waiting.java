package dev.cocomo.testkit;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import org.awaitility.core.ThrowingRunnable;

/** Waits for what follows from an event. */
public final class Waiting {
    /** Generous, because it only ends a failing test. */
    private static final Duration LIMIT = Duration.ofSeconds(45);

    private static final long STEP_MILLIS = 25;
    private static final long LONGEST_PAUSE_MILLIS = 500;

    private Waiting() {}

    /** Asks less and less often, since each attempt takes a core from the work that it waits for. */
    public static void eventually(ThrowingRunnable assertion) {
        await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(
                        (attempt, last) -> Duration.ofMillis(Math.min(attempt * STEP_MILLIS, LONGEST_PAUSE_MILLIS)))
                .atMost(LIMIT)
                .untilAsserted(assertion);
    }
}
