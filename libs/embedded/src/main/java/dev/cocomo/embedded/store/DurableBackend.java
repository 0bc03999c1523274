package dev.cocomo.embedded.store;

import de.bwaldvogel.mongo.MongoDatabase;
import de.bwaldvogel.mongo.MongoVersion;
import de.bwaldvogel.mongo.backend.AbstractMongoBackend;
import de.bwaldvogel.mongo.bson.Document;
import io.netty.channel.Channel;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Runs each database command against the file, and answers a write only when it is on the disk. */
final class DurableBackend extends AbstractMongoBackend {
    private static final Set<String> HANDSHAKES = Set.of("ismaster", "hello", "ping", "buildinfo", "endsessions");
    private static final Set<String> READS = Set.of("find", "getmore", "count", "listcollections", "killcursors");

    private static final int TRIAL_BYTES = 1024 * 1024;

    private final String fileName;
    private volatile StoreFile file;
    private volatile boolean inDoubt;
    private boolean closed;

    /** The library's own 5.0 announces the protocol of 4.2, which current drivers refuse. */
    private static final class Mongo5 implements MongoVersion {
        @Override
        public List<Integer> getVersionArray() {
            return List.of(5, 0, 0);
        }

        @Override
        public int getWireVersion() {
            return 13;
        }
    }

    DurableBackend(String fileName) {
        this.fileName = fileName;
        this.file = new StoreFile(fileName);
        version(new Mongo5());
    }

    @Override
    public Document handleCommand(Channel channel, String database, String command, Document query) {
        String name = command.toLowerCase(Locale.ROOT);
        if (name.equals("ping")) {
            requireWritable();
        }
        if (HANDSHAKES.contains(name)) {
            return super.handleCommand(channel, database, command, query);
        }
        boolean unjournaled =
                query.get("writeConcern") instanceof Document concern && Boolean.FALSE.equals(concern.get("j"));
        return opened().run(
                        !READS.contains(name) && !unjournaled,
                        () -> super.handleCommand(channel, database, command, query));
    }

    /** After a failed write, such as on a full disk, starts again from what the file holds, as after a crash. */
    private synchronized StoreFile opened() {
        if (file.hasFailed() && !closed) {
            inDoubt = true;
            file.abandon();
            // Forgets the databases, whose maps belong to the old opening.
            super.close();
            file = new StoreFile(fileName);
        }
        return file;
    }

    /** Readiness rests on the ping, so once a write has failed it fails too, until the disk takes a trial write. */
    private void requireWritable() {
        StoreFile current = opened();
        if (inDoubt) {
            current.run(true, () -> current.map("trial").put("", new byte[TRIAL_BYTES]) != null);
            current.run(true, () -> current.map("trial").remove("") != null);
            inDoubt = false;
        }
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
    public synchronized void close() {
        closed = true;
        super.close();
        file.close();
    }
}
