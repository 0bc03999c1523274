package dev.cocomo.standalone.serve;

import dev.cocomo.embedded.Loopback;
import dev.cocomo.embedded.broker.EmbeddedBroker;
import dev.cocomo.embedded.store.EmbeddedStore;
import dev.cocomo.kit.settings.RequiredSettings;
import io.quarkus.runtime.Quarkus;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/** The embedded broker and store. Each is left out when a setting names an external one. */
final class Infrastructure implements AutoCloseable {
    private static final String KAFKA = RequiredSettings.KAFKA;
    private static final String MONGODB = RequiredSettings.MONGODB;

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
            EmbeddedStore store = folder.startStore(Integer.getInteger(STORE_PORT, 0));
            stops.add(store::close);
            settings.put(MONGODB, store.connectionString());
        }
        return settings;
    }

    /** The broker starts beside Quarkus, whose clients keep trying until it answers. */
    private String startBroker() {
        int port = Integer.getInteger(KAFKA_PORT, Loopback.freePort());
        CompletableFuture<Runnable> stop = CompletableFuture.<Runnable>supplyAsync(
                        () -> EmbeddedBroker.start(folder.topics(), port)::close,
                        task -> new Thread(task, "broker-start").start())
                .exceptionally(failure -> {
                    System.err.println("error: the embedded broker did not start: " + failure.getCause());
                    Quarkus.asyncExit(1);
                    return () -> {};
                });
        stops.add(() -> stop.join().run());
        return Loopback.HOST + ":" + port;
    }

    static boolean isSet(String setting) {
        String value = System.getProperty(setting, System.getenv(RequiredSettings.variable(setting)));
        return value != null && !value.isBlank();
    }

    @Override
    public void close() {
        stops.forEach(Runnable::run);
    }
}
