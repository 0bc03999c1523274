package dev.cocomo.kit.backup;

import dev.cocomo.kit.Service;
import dev.cocomo.kit.store.Envelope;
import dev.cocomo.kit.store.IdRange;
import dev.cocomo.model.input.InvalidInputException;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Clock;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.bson.Document;

/** Copies every service's documents to one file, while the services run or not. */
public final class Backup {
    private static final int ATTEMPTS = 3;

    private final Installation installation;
    private final Clock clock;

    public Backup(Installation installation, Clock clock) {
        this.installation = installation;
        this.clock = clock;
    }

    /** The file appears only when it is whole, and only its owner can read it. */
    public BackupFile.Summary writeTo(Path file) throws IOException {
        if (installation.isHalfRestored()) {
            throw new InvalidInputException(
                    "", "a restore has not finished here, so there is nothing whole to back up");
        }
        Path part = Files.createTempFile(file.toAbsolutePath().getParent(), ".cocomo-backup", ".part");
        try {
            BackupFile.Summary summary = attempt(part);
            for (int attempt = 1; attempt < ATTEMPTS && !summary.consistent(); attempt++) {
                summary = attempt(part);
            }
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
            return summary;
        } finally {
            Files.deleteIfExists(part);
        }
    }

    /** Versions only grow, so if a second reading finds the same ones, all of them held at the moment between the two. */
    private BackupFile.Summary attempt(Path part) throws IOException {
        try (FileChannel channel =
                FileChannel.open(part, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING)) {
            BackupFile.Output output = new BackupFile.Output(Channels.newOutputStream(channel));
            Reading copied = read((service, name, document) -> output.add(entry(service, name, document)));
            Instant takenAt = clock.instant();
            var summary = new BackupFile.Summary(
                    copied.documents(), copied.equals(read((service, name, document) -> {})), takenAt);
            output.finish(summary);
            channel.force(true);
            return summary;
        }
    }

    private record Reading(long documents, long fingerprint) {}

    private interface Sink {
        void accept(Service service, String collection, Document document) throws IOException;
    }

    private Reading read(Sink sink) throws IOException {
        long count = 0;
        long fingerprint = 0;
        for (Service service : Installation.READERS_FIRST) {
            for (String name : installation.collections(service)) {
                Iterator<Document> documents = new IdRange("", false)
                        .read(Envelope.collection(installation.database(service), name), null)
                        .iterator();
                while (documents.hasNext()) {
                    Document document = documents.next();
                    sink.accept(service, name, document);
                    count++;
                    for (String field : List.of(Envelope.ID, Envelope.VERSION, Envelope.MEMO_VERSION)) {
                        fingerprint = fingerprint * 1_000_003 + Objects.hashCode(document.get(field));
                    }
                }
            }
        }
        return new Reading(count, fingerprint);
    }

    private static BackupFile.Entry entry(Service service, String collection, Document document) {
        if (Envelope.isOurs(document)) {
            return new BackupFile.Entry(
                    service,
                    collection,
                    document.getString(Envelope.ID),
                    document.getInteger(Envelope.FORMAT),
                    document.getLong(Envelope.VERSION),
                    Envelope.toText(document));
        }
        throw new InvalidInputException(
                "",
                "the collection " + collection + " of the " + service.label() + " database was not written by COCOMO");
    }
}
