package dev.cocomo.system.cluster;

import dev.cocomo.embedded.Loopback;
import dev.cocomo.embedded.process.EmbeddedServer;
import dev.cocomo.system.harness.Ports;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The broker and the store behind a cluster. Those that settings name are someone else's, so they have no node to kill.
 *
 * @param kafka a client's settings
 * @param mongodb a connection string
 */
public record Backing(String kind, Map<String, String> kafka, String mongodb, Servers brokers, Servers stores) {
    private static final String BOOTSTRAP = "bootstrap.servers";
    private static final String KAFKA = "cocomo.cluster.kafka";
    private static final String MONGODB = "cocomo.cluster.mongodb";

    /** Nothing is started yet. */
    static Backing choose(Path folder) {
        String kafka = System.getProperty(KAFKA);
        String mongodb = System.getProperty(MONGODB);
        if (kafka != null && mongodb != null) {
            return new Backing("given in settings", Map.of(BOOTSTRAP, kafka), mongodb, Servers.NONE, Servers.NONE);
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

    /** Three brokers, and three members of MongoDB if {@code cocomo.mongod} names its program. Nothing is started yet. */
    static Backing replicated(Path folder) {
        ThreeBrokers brokers = new ThreeBrokers(folder);
        String mongod = System.getProperty("cocomo.mongod");
        if (mongod != null) {
            ReplicaSet set = new ReplicaSet(mongod, folder);
            return new Backing("of three members each", brokers.clientSettings(), set.address(), brokers, set);
        }
        int port = Ports.next();
        return new Backing(
                "of three members and embedded",
                brokers.clientSettings(),
                "mongodb://" + Loopback.HOST + ":" + port,
                brokers,
                Servers.one(process("store", folder, port)));
    }

    List<Node> nodes() {
        return Stream.concat(stores.nodes().stream(), brokers.nodes().stream()).toList();
    }

    private static Backing on(String kind, String host, Node broker, int brokerPort, Node store, int storePort) {
        return new Backing(
                kind,
                Map.of(BOOTSTRAP, host + ":" + brokerPort),
                "mongodb://" + host + ":" + storePort,
                Servers.one(broker),
                Servers.one(store));
    }

    private static Node process(String name, Path folder, int port) {
        return LocalProcess.java(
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
