package dev.cocomo.kit.health;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;

/** What a process must have done once before its answers can be trusted, such as reading a topic to its end. */
@Singleton
public final class StartupGate {
    private final Map<String, BooleanSupplier> conditions = new ConcurrentHashMap<>();

    public void waitFor(String name, BooleanSupplier done) {
        conditions.put(name, done);
    }

    /** The names of the conditions that have never held. */
    public List<String> waitingFor() {
        conditions.values().removeIf(BooleanSupplier::getAsBoolean);
        return conditions.keySet().stream().sorted().toList();
    }
}
