package dev.cocomo.portfolio.snapshot;

import dev.cocomo.kit.Service;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.Ids;
import dev.cocomo.kit.store.Store;
import dev.cocomo.kit.store.Write;
import dev.cocomo.portfolio.ledger.Ledger;
import dev.cocomo.portfolio.ledger.Row;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Keeps each snapshot whole or absent. Its rows are written first, under a key of their own, and one last write makes
 * it exist. Rows that no snapshot may own are noted beforehand, so that what a crash leaves can be swept up.
 */
@Singleton
final class SnapshotStore {
    /** A writer gives up well before its rows could be taken for a crashed one's. */
    private static final Duration LONGEST_WRITE = Duration.ofMinutes(20);

    static final Duration ABANDONED_AFTER = Duration.ofHours(1);

    public record Header(Snapshot snapshot, String rowsKey) {}

    public record Part(String base64) {}

    /** Says that the rows under this document's id are being written or deleted. */
    public record Loose(String snapshotId, Instant since) {}

    private final Documents<Header> headers;
    private final Documents<Part> parts;
    private final Documents<Loose> loose;
    private final Clock clock;

    SnapshotStore(Store store, Clock clock) {
        this.headers = store.open(Service.PORTFOLIO, "snapshot_headers", Header.class);
        this.parts = store.open(Service.PORTFOLIO, "snapshot_rows", Part.class);
        this.loose = store.open(Service.PORTFOLIO, "loose_snapshot_rows", Loose.class);
        this.clock = clock;
    }

    /** Does nothing if there is a snapshot of this id. */
    void save(Snapshot snapshot, List<Row> rows) {
        Instant began = clock.instant();
        String key = writeRows(snapshot.id(), rows);
        if (clock.instant().isAfter(began.plus(LONGEST_WRITE))) {
            throw RefusedException.unavailable("The store is too slow to take a snapshot. Try again later.");
        }
        headers.write(Write.create(snapshot.id(), new Header(snapshot, key)));
        settle(key, snapshot.id());
    }

    String writeRows(String snapshotId, List<Row> rows) {
        String key = UUID.randomUUID().toString();
        loose.write(Write.create(key, new Loose(snapshotId, clock.instant())));
        int number = 0;
        for (String part : RowArchive.pack(rows)) {
            parts.write(Write.create(Ids.numbered(key, number++), new Part(part)));
        }
        return key;
    }

    Optional<Header> find(String id) {
        return headers.value(id);
    }

    Stream<Snapshot> all() {
        return headers.scan("").map(stored -> stored.value().snapshot());
    }

    long count() {
        return headers.count();
    }

    Ledger rows(String key) {
        return RowArchive.unpack(parts.scan(key + "/").map(part -> part.value().base64()));
    }

    void delete(Header header) {
        String id = header.snapshot().id();
        loose.write(Write.create(header.rowsKey(), new Loose(id, clock.instant())));
        headers.delete(id);
        settle(header.rowsKey(), id);
    }

    /** Removes the rows that crashes have left. */
    void sweep(Instant now) {
        loose.scan("")
                .filter(note -> note.value().since().plus(ABANDONED_AFTER).isBefore(now))
                .forEach(note -> settle(note.id(), note.value().snapshotId()));
    }

    private void settle(String key, String snapshotId) {
        if (find(snapshotId).filter(header -> header.rowsKey().equals(key)).isEmpty()) {
            parts.deleteAll(key + "/");
        }
        loose.delete(key);
    }
}
