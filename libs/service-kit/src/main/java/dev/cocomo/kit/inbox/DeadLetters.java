package dev.cocomo.kit.inbox;

import dev.cocomo.events.Event;
import dev.cocomo.events.Topic;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.Page;
import dev.cocomo.kit.store.Store;
import dev.cocomo.kit.store.Stored;
import dev.cocomo.kit.store.Write;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The records that one service has set aside. Each is stored, to list and replay, and goes to its dead-letter topic. */
public final class DeadLetters {
    private final Documents<DeadLetter> letters;
    private final LargeContents contents;
    private final Map<String, Inbox> inboxes = new ConcurrentHashMap<>();
    private final List<Consumer<DeadLetter>> discardListeners = new CopyOnWriteArrayList<>();

    /** What became of a replay. If it was not applied, the record stays set aside under this reason. */
    public record Replay(
            String id, boolean applied, @Nullable String reason) {}

    DeadLetters(Store store, Service service) {
        contents = new LargeContents(store, service);
        letters = store.openPublished(
                service,
                "dead-letters",
                DeadLetter.class,
                stored -> List.of(new Event(
                        Topic.deadLetterName(stored.value().topic()), stored.id(), DeadLetter.TYPE, stored.value())));
    }

    void serve(Inbox inbox) {
        inboxes.put(inbox.name(), inbox);
    }

    void keep(String consumer, List<Inbox.Refusal> refused) {
        List<Write<DeadLetter>> writes = new ArrayList<>();
        for (Inbox.Refusal refusal : refused) {
            DeadLetter letter = DeadLetter.of(consumer, refusal.record(), refusal.reason());
            if (DeadLetter.isKeptApart(refusal.record())) {
                contents.keep(letter.id(), refusal.record().value());
            }
            writes.add(Write.create(letter.id(), letter));
        }
        letters.writeAll(writes);
    }

    /** Newest first. */
    public Page<DeadLetter> list(@Nullable String after, int limit) {
        return Page.of(letters.scanBackwards("", after), limit, Stored::id, Stored::size)
                .map(Stored::value);
    }

    /** Newest first, read as the stream is consumed. */
    public Stream<DeadLetter> arrivedSince(Instant earliest) {
        return letters.scanBackwards("", null)
                .map(Stored::value)
                .takeWhile(letter -> !letter.arrivedAt().isBefore(earliest));
    }

    /** The listener hears of a record before it goes. If the listener fails, the record stays. */
    public void onDiscard(Consumer<DeadLetter> listener) {
        discardListeners.add(listener);
    }

    public long count() {
        return letters.count();
    }

    /** Hands the record to the consumer that refused it, and forgets it if it applies now. */
    public Replay replay(String id) {
        Stored<DeadLetter> letter = letters.find(id).orElseThrow(() -> missing(id));
        Inbox inbox = inboxes.get(letter.value().consumer());
        if (inbox == null) {
            throw RefusedException.conflict(
                    "This service has no consumer named " + letter.value().consumer());
        }
        byte[] content = letter.value().content().orElseGet(() -> contents.read(id));
        List<Inbox.Refusal> refused = inbox.apply(List.of(letter.value().toRecord(content)));
        if (refused.isEmpty()) {
            letters.delete(id);
            contents.delete(id);
            return new Replay(id, true, null);
        }
        if (content.length == 0) {
            // Release 0.1.0 kept no large content, and that an empty record fails says less than the first reason.
            return new Replay(id, false, letter.value().reason());
        }
        DeadLetter again = DeadLetter.of(
                inbox.name(), refused.get(0).record(), refused.get(0).reason());
        if (!again.reason().equals(letter.value().reason())) {
            letters.write(letter.replaceWith(again));
        }
        return new Replay(id, false, again.reason());
    }

    public void discard(String id) {
        DeadLetter letter = letters.value(id).orElseThrow(() -> missing(id));
        discardListeners.forEach(listener -> listener.accept(letter));
        letters.delete(id);
        contents.delete(id);
    }

    private static RefusedException missing(String id) {
        return RefusedException.notFound("set-aside event", id);
    }
}
