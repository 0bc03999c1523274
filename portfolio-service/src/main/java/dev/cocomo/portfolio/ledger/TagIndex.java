package dev.cocomo.portfolio.ledger;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The ids of the projects that have each value of each tag. */
final class TagIndex {
    private final Map<String, Map<String, Set<String>>> ids = new HashMap<>();

    void move(String id, Map<String, String> before, Map<String, String> after) {
        if (before.equals(after)) {
            return;
        }
        before.forEach((name, value) -> ids.computeIfPresent(name, (same, values) -> {
            values.computeIfPresent(
                    value, (alike, holders) -> holders.remove(id) && holders.isEmpty() ? null : holders);
            return values.isEmpty() ? null : values;
        }));
        after.forEach((name, value) -> ids.computeIfAbsent(name, same -> new HashMap<>())
                .computeIfAbsent(value, alike -> new HashSet<>(2))
                .add(id));
    }

    Set<String> names() {
        return ids.keySet();
    }

    Set<String> values(String name) {
        return ids.getOrDefault(name, Map.of()).keySet();
    }

    /** The projects that meet whichever of the tags is rarest. There must be a tag. */
    Stream<String> candidates(Map<String, Set<String>> tags) {
        return tags.entrySet().stream()
                .map(tag -> holders(tag.getKey(), tag.getValue()))
                .min(Comparator.comparingInt(
                        sets -> sets.stream().mapToInt(Set::size).sum()))
                .orElseThrow()
                .stream()
                .flatMap(Set::stream);
    }

    private List<Set<String>> holders(String name, Set<String> values) {
        Map<String, Set<String>> byValue = ids.getOrDefault(name, Map.of());
        return values.stream()
                .map(value -> byValue.getOrDefault(value, Set.of()))
                .toList();
    }
}
