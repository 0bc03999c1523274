package dev.cocomo.kit;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/**
 * A background thread that repeats a step until it is closed. It is for work that must be woken at once, runs on
 * without a pause, or cannot wait for a shared thread; a plain poll is a {@code @Scheduled} method.
 */
public final class Worker implements AutoCloseable {

    private static final Duration AFTER_FAILURE = Duration.ofSeconds(1);
    private static final Duration TO_STOP = Duration.ofSeconds(5);
    private static final Logger LOG = Logger.getLogger(Worker.class);
    private static final Set<Worker> BROKEN = ConcurrentHashMap.newKeySet();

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
        Chore chore = new Chore(thread.getName());
        while (!closed) {
            if (!attempt(chore)) {
                pause(AFTER_FAILURE, new Semaphore(0));
            }
        }
        BROKEN.remove(this);
    }

    private boolean attempt(Chore chore) {
        try {
            return chore.attempt(this::round);
        } catch (Error e) {
            if (BROKEN.add(this)) {
                LOG.errorf(
                        e, "%s failed and keeps trying; the process is not live until it succeeds", thread.getName());
            }
            return false;
        }
    }

    /** The workers of this process that have met an {@link Error} and not finished a step since. */
    public static List<String> broken() {
        return BROKEN.stream().map(worker -> worker.thread.getName()).sorted().toList();
    }

    private void round() {
        try {
            calls.drainPermits();
            boolean more = step.run();
            BROKEN.remove(this);
            if (!more && !closed) {
                pause(rest, calls);
            }
        } catch (RuntimeException e) {
            // Clients that are being closed throw all sorts.
            if (!closed) {
                throw e;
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
