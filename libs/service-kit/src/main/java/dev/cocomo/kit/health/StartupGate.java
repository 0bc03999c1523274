package dev.cocomo.kit.health;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** What a process must have done once before its answers can be trusted, such as reading a topic to its end. */
@Singleton
public final class StartupGate {
    private final Map<String, Supplier<List<String>>> conditions = new ConcurrentHashMap<>();

    public void waitFor(String name, BooleanSupplier done) {
        waitUntilNone(name, () -> done.getAsBoolean() ? List.of() : List.of(name));
    }

    /** For a condition that can say what stands in its way. */
    public void waitUntilNone(String name, Supplier<List<String>> obstacles) {
        conditions.put(name, obstacles);
    }

    /** What stands in the way of the conditions that have never held. */
    public List<String> waitingFor() {
        List<String> waiting = new ArrayList<>();
        conditions.forEach((name, condition) -> {
            List<String> obstacles = condition.get();
            waiting.addAll(obstacles);
            if (obstacles.isEmpty()) {
                conditions.remove(name, condition);
            }
        });
        return waiting.stream().sorted().toList();
    }
}
