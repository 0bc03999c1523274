package dev.cocomo.system.faults;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;

/** Keeps actors at work, each in a thread of its own. */
final class Load implements AutoCloseable {
    private final List<CompletableFuture<Void>> running = new ArrayList<>();
    private volatile boolean closed;

    void add(Actor actor, Duration betweenSteps) {
        running.add(CompletableFuture.runAsync(
                () -> {
                    while (!closed) {
                        actor.act();
                        LockSupport.parkNanos(betweenSteps.toNanos());
                    }
                },
                task -> new Thread(task, actor.getClass().getSimpleName()).start()));
    }

    /** Waits for the last steps, and throws what any actor threw. */
    @Override
    public void close() {
        closed = true;
        running.forEach(CompletableFuture::join);
    }
}
