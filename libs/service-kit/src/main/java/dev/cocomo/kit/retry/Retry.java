package dev.cocomo.kit.retry;

import dev.cocomo.kit.problem.Outage;
import dev.cocomo.kit.problem.RefusedException;
import dev.failsafe.Failsafe;
import dev.failsafe.FailsafeException;
import dev.failsafe.RetryPolicy;
import dev.failsafe.RetryPolicyBuilder;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jboss.logging.Logger;

/** Tries again, after pauses that double and vary so that rivals fall out of step. It blocks the calling thread. */
public final class Retry {
    private static final Logger LOG = Logger.getLogger(Retry.class);

    /** With the pauses between them, these take about two seconds. */
    private static final int CONFLICT_ATTEMPTS = 100;

    private Retry() {}

    /** Repeats a conditional write, which gives nothing if another writer came first, and in the end refuses with 503. */
    public static <T> T onConflict(String id, Supplier<Optional<T>> attempt) {
        return untilPresent(conflicts(), attempt).orElseThrow(() -> contended(id));
    }

    /** The same for many documents. Each round is given the ids still to write, and returns those that it lost. */
    public static void onConflicts(Set<String> ids, UnaryOperator<Set<String>> round) {
        if (ids.isEmpty()) {
            return;
        }
        AtomicReference<Set<String>> pending = new AtomicReference<>(ids);
        RetryPolicy<Set<String>> policy = Retry.<Set<String>>conflicts()
                .handleIf((lost, failure) -> failure == null && !lost.isEmpty())
                .build();
        Set<String> lost = run(policy, () -> {
            pending.set(round.apply(pending.get()));
            return pending.get();
        });
        if (!lost.isEmpty()) {
            throw contended(lost.iterator().next());
        }
    }

    /** Repeats work for as long as an outage lasts, or until the process is stopping, and logs the outage once. */
    public static void throughOutage(String name, BooleanSupplier stopping, Runnable work) {
        RetryPolicy<Boolean> policy = Retry.<Boolean>pausing(50, 500)
                .handleIf(failure -> Outage.caused(failure) && !stopping.getAsBoolean())
                .onFailedAttempt(failed -> {
                    if (failed.getAttemptCount() == 1) {
                        LOG.warnf(
                                "%s is waiting out an outage: %s",
                                name, failed.getLastException().getMessage());
                    }
                })
                .build();
        run(policy, () -> {
            work.run();
            return true;
        });
    }

    /** Looks for something that is on its way, such as an event's effect. Gives nothing if it does not come in time. */
    public static <T> Optional<T> awaiting(Duration patience, Supplier<Optional<T>> look) {
        return untilPresent(Retry.<Optional<T>>pausing(5, 50).withMaxDuration(patience), look);
    }

    private static <T> Optional<T> untilPresent(RetryPolicyBuilder<Optional<T>> policy, Supplier<Optional<T>> attempt) {
        return run(
                policy.handleIf((found, failure) -> failure == null && found.isEmpty())
                        .build(),
                attempt);
    }

    private static <T> RetryPolicyBuilder<T> conflicts() {
        return Retry.<T>pausing(2, 20).withMaxAttempts(CONFLICT_ATTEMPTS);
    }

    private static <T> RetryPolicyBuilder<T> pausing(long firstMillis, long longestMillis) {
        return RetryPolicy.<T>builder()
                .withBackoff(Duration.ofMillis(firstMillis), Duration.ofMillis(longestMillis))
                .withJitter(0.5)
                .withMaxAttempts(-1);
    }

    private static <T> T run(RetryPolicy<T> policy, Supplier<T> attempt) {
        try {
            return Failsafe.with(policy).get(attempt::get);
        } catch (FailsafeException e) {
            // As an outage, an interrupted pause cannot get an event set aside.
            throw e.getCause() instanceof InterruptedException
                    ? RefusedException.unavailable("The server is stopping. Try again shortly.")
                    : e;
        }
    }

    private static RefusedException contended(String id) {
        return RefusedException.unavailable("Too many others are changing '" + id + "'. Try again shortly.");
    }
}
