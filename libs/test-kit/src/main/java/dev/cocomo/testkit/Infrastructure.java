package dev.cocomo.testkit;

import dev.cocomo.embedded.Loopback;
import dev.cocomo.embedded.broker.EmbeddedBroker;
import dev.cocomo.embedded.store.EmbeddedStore;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** An empty Kafka broker and store for a module's {@code @QuarkusTest} classes, started once for all of them. With {@code -Dcocomo.test.mongodb=URI} they use new databases on that server, and leave them there. */
public final class Infrastructure implements QuarkusTestResourceLifecycleManager {
    private static final String MONGODB = "quarkus.mongodb.connection-string";

    private final List<Runnable> stops = new ArrayList<>();

    @Override
    public Map<String, String> start() {
        Path folder = scratchFolder();
        int port = Loopback.freePort();
        var broker = CompletableFuture.supplyAsync(
                () -> EmbeddedBroker.start(folder.resolve("kafka"), port), task -> new Thread(task).start());
        String server = System.getProperty("cocomo.test.mongodb");
        Map<String, String> settings = new HashMap<>();
        if (server == null) {
            EmbeddedStore store = EmbeddedStore.start(folder.resolve("store"), 0);
            stops.add(store::close);
            settings.put(MONGODB, store.connectionString());
        } else {
            settings.put(MONGODB, server);
            settings.put("cocomo.store.database-prefix", "test_" + System.currentTimeMillis() + "_");
        }
        stops.add(broker.join()::close);
        settings.put("kafka.bootstrap.servers", Loopback.HOST + ":" + port);
        return settings;
    }

    private static Path scratchFolder() {
        try {
            return Files.createTempDirectory(Files.createDirectories(Path.of("target")), "data");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void stop() {
        stops.forEach(Runnable::run);
    }
}
