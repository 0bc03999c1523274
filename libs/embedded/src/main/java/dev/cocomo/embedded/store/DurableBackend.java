package dev.cocomo.embedded.store;

import de.bwaldvogel.mongo.MongoDatabase;
import de.bwaldvogel.mongo.backend.AbstractMongoBackend;
import de.bwaldvogel.mongo.bson.Document;
import io.netty.channel.Channel;
import java.util.Locale;
import java.util.Set;

/** Runs each database command against the file, and answers a write only when it is on the disk. */
final class DurableBackend extends AbstractMongoBackend {
    private static final Set<String> HANDSHAKES = Set.of("ismaster", "hello", "ping", "buildinfo", "endsessions");
    private static final Set<String> READS = Set.of("find", "getmore", "count", "listcollections", "killcursors");

    private final StoreFile file;

    DurableBackend(StoreFile file) {
        this.file = file;
    }

    @Override
    public Document handleCommand(Channel channel, String database, String command, Document query) {
        String name = command.toLowerCase(Locale.ROOT);
        if (HANDSHAKES.contains(name)) {
            return super.handleCommand(channel, database, command, query);
        }
        boolean unjournaled =
                query.get("writeConcern") instanceof Document concern && Boolean.FALSE.equals(concern.get("j"));
        return file.run(
                !READS.contains(name) && !unjournaled, () -> super.handleCommand(channel, database, command, query));
    }

    @Override
    public void dropDatabase(String database) {
        // The base class drops only databases that have been opened since the start.
        resolveDatabase(database);
        super.dropDatabase(database);
    }

    @Override
    protected MongoDatabase openOrCreateDatabase(String name) {
        return new FileDatabase(name, file, getCursorRegistry());
    }

    @Override
    public void close() {
        super.close();
        file.close();
    }
}
