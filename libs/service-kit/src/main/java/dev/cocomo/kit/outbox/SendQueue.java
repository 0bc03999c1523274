package dev.cocomo.kit.outbox;

import dev.cocomo.kit.Batches;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What this process knows to be unsent: the newest version of each document, within a bound on memory. */
final class SendQueue {
    private static final long MAX_BYTES = 32L * 1024 * 1024;

    private record Key(OutboxSource source, String id) {}

    private final Map<Key, Unsent> entries = new LinkedHashMap<>();
    private long bytes;

    /** Returns false if there is no room. The document is still marked in the store, so nothing is lost. */
    synchronized boolean offer(Unsent entry) {
        if (bytes > MAX_BYTES) {
            return false;
        }
        Key key = new Key(entry.source(), entry.id());
        Unsent queued = entries.get(key);
        if (queued == null || queued.version() < entry.version()) {
            entries.put(key, entry);
            bytes += entry.sizeInBytes() - (queued == null ? 0 : queued.sizeInBytes());
        }
        return true;
    }

    synchronized List<Unsent> take(int limit) {
        List<Unsent> taken = Batches.next(entries.values().iterator(), limit, Unsent::sizeInBytes);
        for (Unsent entry : taken) {
            entries.remove(new Key(entry.source(), entry.id()));
            bytes -= entry.sizeInBytes();
        }
        return taken;
    }

    synchronized Optional<Instant> oldest() {
        return entries.values().stream().map(Unsent::since).min(Comparator.naturalOrder());
    }
}
