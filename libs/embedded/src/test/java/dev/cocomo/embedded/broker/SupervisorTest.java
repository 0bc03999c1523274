package dev.cocomo.embedded.broker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SupervisorTest {
    private final BlockingQueue<String> steps = new LinkedBlockingQueue<>();
    private volatile boolean room;
    private volatile boolean damaged;
    private final Supervisor supervisor = new Supervisor(this::launch, () -> room, () -> steps.add("end"));

    private Runnable launch() {
        if (damaged) {
            throw new IllegalStateException("damaged");
        }
        steps.add(room ? "start" : "start without room");
        return () -> steps.add("stop");
    }

    private void expect(String step) throws InterruptedException {
        assertEquals(step, steps.poll(10, TimeUnit.SECONDS));
    }

    @BeforeEach
    void start() throws InterruptedException {
        room = true;
        supervisor.start();
        expect("start");
    }

    @AfterEach
    void close() {
        supervisor.close();
    }

    @Test
    void aFullDiskStopsTheBrokerOnceAndRoomStartsIt() throws InterruptedException {
        room = false;
        supervisor.failed();
        supervisor.failed();
        expect("stop");
        assertNull(steps.poll(300, TimeUnit.MILLISECONDS));
        room = true;
        expect("start");
    }

    @Test
    void anyOtherFaultEndsTheProcess() throws InterruptedException {
        supervisor.failed();
        expect("end");
    }

    @Test
    void aBrokerThatCannotStartAgainEndsTheProcess() throws InterruptedException {
        room = false;
        supervisor.failed();
        expect("stop");
        damaged = true;
        room = true;
        expect("end");
    }

    @Test
    void closingWhileTheDiskIsFullStartsNothing() throws InterruptedException {
        room = false;
        supervisor.failed();
        expect("stop");
        supervisor.close();
        room = true;
        assertNull(steps.poll(300, TimeUnit.MILLISECONDS));
    }
}
