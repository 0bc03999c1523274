package dev.cocomo.embedded.store;

import de.bwaldvogel.mongo.MongoServer;
import dev.cocomo.embedded.Loopback;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;

/** A store in this process that speaks MongoDB's wire protocol and keeps its documents in one file. */
public final class EmbeddedStore implements AutoCloseable {
    /** Each thread can wait on the disk for one client, and all that wait together share one sync. */
    private static final int WORKERS = 16;

    private final MongoServer server;

    private EmbeddedStore(MongoServer server) {
        this.server = server;
    }

    /** Listens on {@code port}, or on any free one if it is 0. */
    public static EmbeddedStore start(Path folder, int port) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return open(folder.resolve("documents.mv").toAbsolutePath().toString(), port);
    }

    /** {@code fileName} is as H2 takes it. */
    static EmbeddedStore open(String fileName, int port) {
        MongoServer server = new MongoServer(new DurableBackend(fileName));
        server.bind(new InetSocketAddress(Loopback.HOST, port), 1, WORKERS);
        return new EmbeddedStore(server);
    }

    public String connectionString() {
        return server.getConnectionString();
    }

    @Override
    public void close() {
        server.shutdownNow();
    }
}
