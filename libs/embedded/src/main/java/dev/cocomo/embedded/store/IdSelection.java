package dev.cocomo.embedded.store;

import de.bwaldvogel.mongo.bson.Document;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.h2.mvstore.MVMap;
import org.jspecify.annotations.Nullable;

/** Turns a condition on {@code _id} into exactly the ids it selects, in order, without reading any others. */
final class IdSelection {
    private static final Set<String> BOUNDS = Set.of("$gt", "$gte", "$lt");

    private IdSelection() {}

    /** Empty unless the condition is absent, one id, a list of ids or a range. */
    static Optional<Stream<String>> of(@Nullable Object condition, boolean descending, MVMap<String, byte[]> map) {
        if (condition == null) {
            return Optional.of(range(new Document(), descending, map));
        }
        if (condition instanceof String id) {
            return Optional.of(Stream.of(id).filter(map::containsKey));
        }
        if (!(condition instanceof Document operators)) {
            return Optional.empty();
        }
        if (operators.size() == 1 && operators.get("$in") instanceof Collection<?> ids) {
            return Optional.of(ids.stream()
                    .filter(String.class::isInstance)
                    .map(String.class::cast)
                    .distinct()
                    .filter(map::containsKey)
                    .sorted(descending ? Comparator.reverseOrder() : Comparator.naturalOrder())
                    // A sorted stream hands on everything at once, which would read all the documents into memory.
                    .toList()
                    .stream());
        }
        boolean isRange = BOUNDS.containsAll(operators.keySet())
                && !(operators.containsKey("$gt") && operators.containsKey("$gte"))
                && operators.values().stream().allMatch(String.class::isInstance);
        return isRange ? Optional.of(range(operators, descending, map)) : Optional.empty();
    }

    static Stream<String> all(MVMap<String, byte[]> map) {
        return range(new Document(), false, map);
    }

    /** Each id is looked up from the last. A cursor of the map would hold pages that a later commit may overwrite. */
    private static Stream<String> range(Document bounds, boolean descending, MVMap<String, byte[]> map) {
        String after = (String) bounds.get("$gt");
        String before = (String) bounds.get("$lt");
        String from = after != null ? after : (String) bounds.getOrDefault("$gte", "");
        Stream<String> ids = descending
                ? Stream.iterate(
                        before == null ? map.lastKey() : map.lowerKey(before),
                        id -> id != null && id.compareTo(from) >= 0,
                        map::lowerKey)
                : Stream.iterate(
                        map.ceilingKey(from),
                        id -> id != null && (before == null || id.compareTo(before) < 0),
                        map::higherKey);
        return ids.filter(id -> !id.equals(after));
    }
}
