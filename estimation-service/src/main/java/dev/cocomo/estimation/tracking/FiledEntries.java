package dev.cocomo.estimation.tracking;

import com.google.common.collect.Iterables;
import dev.cocomo.kit.retry.Retry;
import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.Stored;
import dev.cocomo.kit.store.Write;
import dev.cocomo.model.backlog.Entry;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The filed entries that one batch needs, read and written in bulk. */
final class FiledEntries {
    private static final int ENTRIES_A_PART = 2_000;

    private final Documents<Entry> documents;
    private final Map<String, Stored<Entry>> known = new HashMap<>();

    FiledEntries(Documents<Entry> documents) {
        this.documents = documents;
    }

    static String key(String backlog, String item) {
        return backlog + "/" + item;
    }

    void load(Collection<String> keys) {
        Set<String> missing =
                keys.stream().filter(key -> !known.containsKey(key)).collect(Collectors.toSet());
        known.putAll(documents.findAll(missing));
        missing.forEach(key -> known.putIfAbsent(key, new Stored<>(key, 0, Entry.UNKNOWN)));
    }

    Stored<Entry> get(String key) {
        if (!known.containsKey(key)) {
            load(List.of(key));
        }
        return Objects.requireNonNull(known.get(key));
    }

    /** Files committed entries. Anyone may do this at any time, since an entry never replaces a later one. */
    void file(Map<String, Entry> entries) {
        // In id order, neighbours share the pages of the store.
        Retry.onConflicts(new TreeSet<>(entries.keySet()), pending -> {
            load(pending);
            List<Write<Entry>> writes = new ArrayList<>();
            for (String key : pending) {
                Entry entry = Objects.requireNonNull(entries.get(key));
                if (get(key).value().commit() < entry.commit()) {
                    writes.add(get(key).replaceWith(entry));
                }
            }
            Set<String> lost = documents.writeAll(writes);
            lost.forEach(known::remove);
            return lost;
        });
    }

    /** Files any number of one backlog's entries, by item. */
    static void fileInParts(Documents<Entry> documents, String backlog, Map<String, Entry> byItem) {
        for (List<Map.Entry<String, Entry>> part : Iterables.partition(byItem.entrySet(), ENTRIES_A_PART)) {
            new FiledEntries(documents)
                    .file(part.stream()
                            .collect(Collectors.toMap(each -> key(backlog, each.getKey()), Map.Entry::getValue)));
        }
    }
}
