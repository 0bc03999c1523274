package dev.cocomo.system.cluster;

import dev.cocomo.embedded.Loopback;
import dev.cocomo.embedded.process.EmbeddedServer;
import dev.cocomo.system.harness.Ports;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The broker and the store behind a cluster. Those that settings name are someone else's, so they have no node to kill.
 *
 * @param kafka bootstrap servers
 * @param mongodb a connection string
 */
public record Backing(String kind, String kafka, String mongodb, Optional<Node> broker, Optional<Node> store) {
    private static final String KAFKA = "cocomo.cluster.kafka";
    private static final String MONGODB = "cocomo.cluster.mongodb";

    /** Nothing is started yet. */
    static Backing choose(Path folder) {
        String kafka = System.getProperty(KAFKA);
        String mongodb = System.getProperty(MONGODB);
        if (kafka != null && mongodb != null) {
            return new Backing("given in settings", kafka, mongodb, Optional.empty(), Optional.empty());
        }
        if (kafka != null || mongodb != null) {
            throw new IllegalArgumentException("Set both " + KAFKA + " and " + MONGODB + ", or neither");
        }
        if (Container.canRun()) {
            int brokerPort = Ports.next();
            int storePort = Ports.next();
            return on(
                    "in containers",
                    Container.host(),
                    Container.kafka(brokerPort),
                    brokerPort,
                    Container.mongodb(storePort),
                    storePort);
        }
        return embedded(folder);
    }

    /** An empty broker and store, whatever the settings say. Nothing is started yet. */
    static Backing embedded(Path folder) {
        int brokerPort = Ports.next();
        int storePort = Ports.next();
        return on(
                "embedded",
                Loopback.HOST,
                process("broker", folder, brokerPort),
                brokerPort,
                process("store", folder, storePort),
                storePort);
    }

    List<Node> nodes() {
        return Stream.concat(store.stream(), broker.stream()).toList();
    }

    private static Backing on(String kind, String host, Node broker, int brokerPort, Node store, int storePort) {
        return new Backing(
                kind,
                host + ":" + brokerPort,
                "mongodb://" + host + ":" + storePort,
                Optional.of(broker),
                Optional.of(store));
    }

    private static Node process(String name, Path folder, int port) {
        return new JavaProcess(
                name,
                folder,
                "is ready on port " + port,
                Map.of("CLASSPATH", System.getProperty("java.class.path")),
                EmbeddedServer.class.getName(),
                name,
                folder.resolve(name).toString(),
                String.valueOf(port));
    }
}
