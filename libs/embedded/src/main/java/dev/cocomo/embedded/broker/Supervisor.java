package dev.cocomo.embedded.broker;

import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Stops a broker that has met a full disk, and starts another on its folder once there is room, as after a crash. Any
 * other fatal fault, or one that this does not get over, still ends the process.
 */
final class Supervisor implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(Supervisor.class.getName());
    private static final Duration LONGEST_STOP = Duration.ofMinutes(2);
    private static final Duration LOOK_EVERY = Duration.ofMillis(200);

    private enum State {
        STARTING,
        RUNNING,
        DOWN
    }

    private final Supplier<Runnable> launch;
    private final BooleanSupplier hasRoom;
    private final Runnable endProcess;
    private final AtomicReference<State> state = new AtomicReference<>(State.STARTING);
    private final CountDownLatch closed = new CountDownLatch(1);
    private Runnable stop = () -> {};

    /** {@code launch} starts a broker and returns what stops it. */
    Supervisor(Supplier<Runnable> launch, BooleanSupplier hasRoom, Runnable endProcess) {
        this.launch = launch;
        this.hasRoom = hasRoom;
        this.endProcess = endProcess;
    }

    synchronized void start() {
        if (closed.getCount() > 0) {
            state.set(State.STARTING);
            stop = launch.get();
            state.set(State.RUNNING);
        }
    }

    /** Called by each of the broker's threads that cannot go on. Stopping waits for those, so another thread does it. */
    void failed() {
        if (!hasRoom.getAsBoolean() && state.compareAndSet(State.RUNNING, State.DOWN)) {
            LOG.log(Level.ERROR, "The disk is full. The embedded broker stops, and starts again once there is room");
            inBackground(this::recover);
        } else if (state.get() != State.DOWN) {
            endProcess.run();
        }
    }

    private void recover() {
        try {
            CompletableFuture.runAsync(this::stop, Supervisor::inBackground)
                    .get(LONGEST_STOP.toMillis(), TimeUnit.MILLISECONDS);
            while (!closed.await(LOOK_EVERY.toMillis(), TimeUnit.MILLISECONDS)) {
                if (hasRoom.getAsBoolean()) {
                    start();
                    LOG.log(Level.WARNING, "The disk has room again, and the embedded broker has started");
                    return;
                }
            }
        } catch (InterruptedException | ExecutionException | TimeoutException | RuntimeException | Error e) {
            LOG.log(Level.ERROR, "The embedded broker cannot be started again", e);
            endProcess.run();
        }
    }

    private static void inBackground(Runnable task) {
        new Thread(task, "broker-supervisor").start();
    }

    private synchronized void stop() {
        Runnable running = stop;
        stop = () -> {};
        running.run();
    }

    @Override
    public void close() {
        closed.countDown();
        state.set(State.DOWN);
        stop();
    }
}
