package dev.cocomo.kit;

import dev.cocomo.events.Event;
import dev.cocomo.events.Topic;
import dev.cocomo.formats.json.Json;
import dev.cocomo.kit.inbox.Inbox;
import dev.cocomo.kit.inbox.Inboxes;
import dev.cocomo.kit.inbox.Received;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.Store;
import io.quarkus.runtime.Startup;
import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** The smallest service that the kit can carry: it stores the notes it is sent, and publishes them. */
@Startup
@Singleton
class Notes {
    record Note(String text) {}

    final Documents<Note> documents;
    final Set<String> forbidden = ConcurrentHashMap.newKeySet();
    final AtomicInteger outagesToCome = new AtomicInteger();
    private final Inbox inbox;

    Notes(Store store, Inboxes inboxes) {
        documents = store.openPublished(
                Service.ESTIMATION,
                "notes",
                Note.class,
                stored -> List.of(new Event(Topic.PROJECTS, stored.id(), "test.note", stored.value())));
        inbox = inboxes.open(Service.ESTIMATION, "notes", this::handle);
    }

    @Incoming("notes")
    @Blocking
    void consume(ConsumerRecords<String, byte[]> records) {
        inbox.deliver(records);
    }

    private void handle(List<Received> batch) {
        if (outagesToCome.getAndUpdate(left -> Math.max(0, left - 1)) > 0) {
            throw RefusedException.unavailable("down");
        }
        for (Received received : batch) {
            String id = received.event().getSubject();
            Note note = Json.read(received.data(), Note.class);
            if (forbidden.contains(id)) {
                received.reject("forbidden");
            } else {
                documents.update(id, old -> note);
            }
        }
    }
}
