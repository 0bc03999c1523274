package dev.cocomo.system.faults;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What happened in a run, by name. */
final class Counts {
    private final Map<String, Long> counts = new TreeMap<>();

    synchronized void add(String name, long more) {
        counts.merge(name, more, Long::sum);
    }

    synchronized void keepLargest(String name, long value) {
        counts.merge(name, value, Math::max);
    }

    synchronized long get(String name) {
        return counts.getOrDefault(name, 0L);
    }

    @Override
    public synchronized String toString() {
        return counts.entrySet().stream()
                .map(count -> "%8d  %s%n".formatted(count.getValue(), count.getKey()))
                .collect(Collectors.joining());
    }
}
