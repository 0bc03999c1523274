package dev.cocomo.kit.backup;

import com.mongodb.client.MongoCollection;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.store.Envelope;
import dev.cocomo.kit.store.Store;
import dev.cocomo.model.input.InvalidInputException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.bson.Document;

/**
 * Loads a backup into an empty installation. Until it has ended, a mark in each database keeps the services from
 * becoming ready, and tells the next restore that it may clear what is there.
 */
public final class Restore {
    private static final int BATCH_DOCUMENTS = 500;
    private static final int BATCH_CHARACTERS = 4 * 1024 * 1024;

    private final Installation installation;
    private final Path file;
    private final List<BackupFile.Entry> batch = new ArrayList<>();
    private long characters;

    private Restore(Installation installation, Path file) {
        this.installation = installation;
        this.file = file;
    }

    /** Reads the whole file and looks at the installation, and refuses if either is unfit. It changes nothing. */
    public static Restore prepare(Installation installation, Path file) {
        BackupFile.read(file, entry -> {});
        if (!installation.isHalfRestored()) {
            Installation.READERS_FIRST.forEach(service -> requireEmpty(installation, service));
        }
        return new Restore(installation, file);
    }

    private static void requireEmpty(Installation installation, Service service) {
        for (String name : installation.collections(service)) {
            if (installation
                            .database(service)
                            .getCollection(name)
                            .find()
                            .limit(1)
                            .first()
                    != null) {
                throw new InvalidInputException(
                        "",
                        "a backup is restored only into an empty installation, and this one has data ("
                                + service.label() + ": " + name + ")");
            }
        }
    }

    public BackupFile.Summary run(Instant now) {
        for (MongoCollection<Document> marks : marks()) {
            marks.insertOne(new Document(Envelope.ID, UUID.randomUUID().toString()));
        }
        clear();
        BackupFile.Summary summary = BackupFile.read(file, this::add);
        flush();
        // Services that have never run here will publish everything by themselves; this covers those that have.
        installation.republish(now);
        marks().forEach(marks -> marks.deleteMany(new Document()));
        return summary;
    }

    private List<MongoCollection<Document>> marks() {
        return Installation.READERS_FIRST.stream()
                .map(service -> installation.database(service).getCollection(Store.RESTORING))
                .toList();
    }

    private void clear() {
        for (Service service : Installation.READERS_FIRST) {
            for (String name : installation.collections(service)) {
                installation.database(service).getCollection(name).deleteMany(new Document());
            }
            // The backup may be of an earlier format.
            installation.database(service).getCollection(Store.MIGRATIONS).deleteMany(new Document());
        }
    }

    private void add(BackupFile.Entry entry) {
        boolean sameCollection = batch.isEmpty()
                || (batch.get(0).service() == entry.service()
                        && batch.get(0).collection().equals(entry.collection()));
        if (!sameCollection || batch.size() == BATCH_DOCUMENTS || characters > BATCH_CHARACTERS) {
            flush();
        }
        batch.add(entry);
        characters += entry.body().length();
    }

    private void flush() {
        if (batch.isEmpty()) {
            return;
        }
        installation
                .database(batch.get(0).service())
                .getCollection(batch.get(0).collection())
                .insertMany(batch.stream()
                        .map(entry -> Envelope.fromText(entry.id(), entry.format(), entry.version(), entry.body()))
                        .toList());
        batch.clear();
        characters = 0;
    }
}
