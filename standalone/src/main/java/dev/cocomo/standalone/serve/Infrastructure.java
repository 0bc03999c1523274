package dev.cocomo.standalone.serve;

import dev.cocomo.embedded.Loopback;
import dev.cocomo.embedded.broker.EmbeddedBroker;
import dev.cocomo.embedded.store.EmbeddedStore;
import io.quarkus.runtime.Quarkus;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/** The embedded broker and store. Each is left out when a setting names an external one. */
final class Infrastructure implements AutoCloseable {
    private static final String KAFKA = "kafka.bootstrap.servers";
    private static final String MONGODB = "quarkus.mongodb.connection-string";

    /** System properties that fix the embedded ports, for other programs on this machine. Otherwise any free ones serve. */
    private static final String KAFKA_PORT = "cocomo.embedded.kafka-port";

    private static final String STORE_PORT = "cocomo.embedded.store-port";

    /** These log before Quarkus has read its settings. The list keeps the loggers, and so their levels, alive. */
    private static final List<Logger> NOISY = Stream.of(
                    "kafka", "org.apache.kafka", "state.change.logger", "de.bwaldvogel", "io.netty")
            .map(Logger::getLogger)
            .toList();

    private final DataFolder folder;
    private final List<Runnable> stops = new ArrayList<>();

    Infrastructure(DataFolder folder) {
        this.folder = folder;
    }

    /** Returns the settings that lead the services to what was started. */
    Map<String, String> start() {
        NOISY.forEach(logger -> logger.setLevel(Level.SEVERE));
        Map<String, String> settings = new HashMap<>();
        if (!isSet(KAFKA)) {
            settings.put(KAFKA, startBroker());
            settings.put("cocomo.topics.partitions", "1");
            // As the only member of its groups, a restarted process takes its old place without waiting.
            settings.put("mp.messaging.connector.smallrye-kafka.group.instance.id", "standalone");
        }
        if (!isSet(MONGODB)) {
            EmbeddedStore store = EmbeddedStore.start(folder.resolve("store"), Integer.getInteger(STORE_PORT, 0));
            stops.add(store::close);
            settings.put(MONGODB, store.connectionString());
        }
        return settings;
    }

    /** The broker starts beside Quarkus, whose clients keep trying until it answers. */
    private String startBroker() {
        int port = Integer.getInteger(KAFKA_PORT, Loopback.freePort());
        CompletableFuture<Runnable> stop = CompletableFuture.<Runnable>supplyAsync(
                        () -> EmbeddedBroker.start(folder.resolve("kafka"), port)::close,
                        task -> new Thread(task, "broker-start").start())
                .exceptionally(failure -> {
                    System.err.println("error: the embedded broker did not start: " + failure.getCause());
                    Quarkus.asyncExit(1);
                    return () -> {};
                });
        stops.add(() -> stop.join().run());
        return Loopback.HOST + ":" + port;
    }

    private static boolean isSet(String setting) {
        String variable = setting.toUpperCase(Locale.ROOT).replace('.', '_').replace('-', '_');
        return System.getProperty(setting) != null || System.getenv(variable) != null;
    }

    @Override
    public void close() {
        stops.forEach(Runnable::run);
    }
}
