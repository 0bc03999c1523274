package dev.cocomo.kit;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** A background thread that repeats a step until it is closed, and outlives the step's failures. */
public final class Worker implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Worker.class);
    private static final Duration AFTER_FAILURE = Duration.ofSeconds(1);
    private static final Duration TO_STOP = Duration.ofSeconds(5);

    /** One round of work. */
    @FunctionalInterface
    public interface Step {
        /** Returns whether there is more to do at once. */
        boolean run();
    }

    private final Thread thread;
    private final Duration rest;
    private final Step step;
    private final Semaphore calls = new Semaphore(0);
    private volatile boolean closed;

    /** @param rest how long to wait when there is nothing to do, unless woken */
    public Worker(String name, Duration rest, Step step) {
        this.rest = rest;
        this.step = step;
        this.thread = new Thread(this::work, name);
        thread.setDaemon(true);
    }

    public void start() {
        thread.start();
    }

    public void wake() {
        calls.release();
    }

    private void work() {
        boolean failing = false;
        while (!closed) {
            try {
                calls.drainPermits();
                boolean more = step.run();
                failing = false;
                if (!more && !closed) {
                    pause(rest, calls);
                }
            } catch (RuntimeException e) {
                // An outage is worth one line, not one a second.
                if (!failing && !closed) {
                    LOG.warnf(e, "%s failed and keeps trying", thread.getName());
                }
                failing = true;
                pause(closed ? Duration.ZERO : AFTER_FAILURE, new Semaphore(0));
            }
        }
    }

    private void pause(Duration longest, Semaphore until) {
        try {
            boolean unused = until.tryAcquire(longest.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            closed = true;
        }
    }

    /** Stops without waiting for the current step, for work that nobody will miss. */
    public void abandon() {
        closed = true;
        wake();
    }

    /** Lets the current step finish, for a few seconds at most. */
    @Override
    public void close() {
        closed = true;
        wake();
        try {
            thread.join(TO_STOP.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
