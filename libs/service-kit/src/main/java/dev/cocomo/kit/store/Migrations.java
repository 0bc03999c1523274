package dev.cocomo.kit.store;

import dev.cocomo.kit.Worker;
import dev.cocomo.kit.health.StartupGate;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Migrates the collections that this process has opened, one after another, once it is ready. */
@Singleton
final class Migrations {
    private final Queue<Migration> waiting = new ConcurrentLinkedQueue<>();
    private final Worker worker = new Worker("migration", Duration.ofSeconds(1), this::step);
    private final StartupGate gate;
    private final Clock clock;
    private final Instant due;

    Migrations(StartupGate gate, StoreSettings settings, Clock clock) {
        this.gate = gate;
        this.clock = clock;
        this.due = clock.instant().plus(settings.migrateAfter());
    }

    void start(@Observes StartupEvent event) {
        worker.start();
    }

    void stop(@Observes ShutdownEvent event) {
        worker.close();
    }

    void add(Migration migration) {
        waiting.add(migration);
    }

    private boolean step() {
        Migration next = waiting.peek();
        if (next == null || clock.instant().isBefore(due) || !gate.waitingFor().isEmpty()) {
            return false;
        }
        if (!next.step()) {
            waiting.remove();
        }
        return true;
    }
}
