package dev.cocomo.estimation.project;

import dev.cocomo.events.ProjectState;
import dev.cocomo.events.Topic;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.inbox.Follower;
import dev.cocomo.kit.inbox.Inboxes;
import dev.cocomo.kit.inbox.Received;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * An entry for every project, in the memory of each replica, since the store can neither search nor sort. A revision is
 * on the topic or else still marked as unsent, so by reading both a replica has the others' saves as soon as its own.
 */
@Startup
@Singleton
final class ProjectIndex {
    private static final Duration TO_BE_BUILT = Duration.ofSeconds(20);

    /** A search goes ahead without the last events if the broker is away or far ahead. */
    private static final Duration FOR_THE_LAST_EVENTS = Duration.ofMillis(500);

    private final Map<String, IndexEntry> entries = new ConcurrentHashMap<>();
    private final ProjectStore store;
    private final Follower follower;

    ProjectIndex(ProjectStore store, Inboxes inboxes) {
        this.store = store;
        this.follower = inboxes.followOnceReady(Service.ESTIMATION, "project-index", this::hear, Topic.PROJECTS);
    }

    /** In no order, with deletions. */
    Stream<IndexEntry> current() {
        follower.awaitCaughtUp(TO_BE_BUILT);
        // The marks come first: one that is gone by now stands for an event that is on the topic.
        Map<String, Long> unsent = new HashMap<>(store.unsentRevisions());
        unsent.entrySet().removeIf(revision -> revision.getValue() <= revisionOf(revision.getKey()));
        store.findEach(unsent.keySet()).forEach(stored -> keep(IndexEntry.of(stored.value())));
        follower.isCurrentWithin(FOR_THE_LAST_EVENTS);
        return entries.values().stream();
    }

    /** Saves the cost of reading this replica's own events. */
    void note(@Observes Projects.Revised revised) {
        keep(IndexEntry.of(revised.after()));
    }

    private void hear(List<Received> batch) {
        for (Received received : batch) {
            if (received.is(ProjectState.TYPE)
                    && !received.isOfVersion(
                            revisionOf(String.valueOf(received.event().getSubject())))) {
                keep(IndexEntry.of(received.body(IndexEntry.Published.class)));
            }
        }
    }

    private long revisionOf(String id) {
        IndexEntry known = entries.get(id);
        return known == null ? 0 : known.revision();
    }

    private void keep(IndexEntry entry) {
        entries.merge(entry.id(), entry, (known, next) -> next.revision() > known.revision() ? next : known);
    }
}
