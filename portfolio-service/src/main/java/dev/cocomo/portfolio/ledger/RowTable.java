package dev.cocomo.portfolio.ledger;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Rows by id, kept in one list. Copying that takes no time, and its order is mostly that of the rows in memory, so a
 * pass over it is much quicker than one over a hash map.
 */
final class RowTable {
    private final List<Row> rows = new ArrayList<>();
    private final Map<String, Integer> places = new HashMap<>();

    @Nullable
    Row get(String id) {
        Integer place = places.get(id);
        return place == null ? null : rows.get(place);
    }

    /** Returns the row that it replaces. */
    @Nullable
    Row put(String id, Row row) {
        Integer place = places.putIfAbsent(id, rows.size());
        if (place != null) {
            return rows.set(place, row);
        }
        rows.add(row);
        return null;
    }

    /** Returns the row, whose place the last one takes. */
    @Nullable
    Row remove(String id) {
        Integer place = places.remove(id);
        if (place == null) {
            return null;
        }
        Row last = rows.remove(rows.size() - 1);
        if (place == rows.size()) {
            return last;
        }
        places.put(last.id(), place);
        return rows.set(place, last);
    }

    int size() {
        return rows.size();
    }

    List<Row> copy() {
        return new ArrayList<>(rows);
    }
}
