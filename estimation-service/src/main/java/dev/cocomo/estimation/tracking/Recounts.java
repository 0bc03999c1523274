package dev.cocomo.estimation.tracking;

import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.Stored;
import dev.cocomo.model.backlog.Entry;
import dev.cocomo.model.backlog.ItemState;
import dev.cocomo.model.backlog.Tally;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Upgrades a backlog of format 1, whose head has no flow and whose items may be dated in the future. Nothing is
 * committed to such a head, so the entries can be rewritten first, and an interrupted upgrade starts again.
 */
final class Recounts {
    private final Documents<Backlog> heads;
    private final Documents<Entry> entries;

    Recounts(Documents<Backlog> heads, Documents<Entry> entries) {
        this.heads = heads;
        this.entries = entries;
    }

    /** Nothing if another replica came first. */
    Optional<Stored<Backlog>> upgrade(Stored<Backlog> head, Horizon horizon) {
        String owner = FiledEntries.key(head.id(), "");
        Map<String, Entry> saved = new HashMap<>();
        entries.scan(owner).forEach(stored -> saved.put(stored.id().substring(owner.length()), stored.value()));
        head.value().recentByItem().forEach((item, recent) -> saved.merge(item, recent, Recounts::later));
        if (heads.version(head.id()) != head.version()) {
            return Optional.empty();
        }
        Map<String, ItemState> states = new HashMap<>();
        saved.forEach((item, entry) -> {
            ItemState state = entry.state();
            if (state != null) {
                // Its true time is lost, so it yields to whatever comes next.
                states.put(item, horizon.isPassedBy(state.time()) ? state.with(Instant.EPOCH, state.module()) : state);
            }
        });
        Tally tally = Tally.recount(states, head.version() + 1);
        FiledEntries.fileInParts(entries, head.id(), tally.changed());
        var write = head.replaceWith(new Backlog(tally.totals(), List.of()));
        return heads.write(write) ? Optional.of(write.result()) : Optional.empty();
    }

    private static Entry later(Entry one, Entry other) {
        return one.commit() > other.commit() ? one : other;
    }
}
