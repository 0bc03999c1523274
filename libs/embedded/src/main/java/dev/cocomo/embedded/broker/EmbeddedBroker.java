package dev.cocomo.embedded.broker;

import dev.cocomo.embedded.Loopback;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Exit;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** A one-node Apache Kafka cluster (KRaft) in this process. */
public final class EmbeddedBroker implements AutoCloseable {
    private static final int NODE = 1;
    private static final String CONTROLLER = "CONTROLLER";
    private static final int MIB = 1024 * 1024;

    /** With less than this free, the disk counts as full. */
    private static final int ROOM_BYTES = 16 * MIB;

    private final Supervisor supervisor;

    private EmbeddedBroker(Supervisor supervisor) {
        this.supervisor = supervisor;
    }

    /** Returns once the broker takes requests on {@code port}. A new folder is formatted first. */
    public static EmbeddedBroker start(Path folder, int port) {
        String logs = folder.toAbsolutePath().toString();
        if (!Files.exists(folder.resolve("meta.properties"))) {
            format(logs);
        }
        Supervisor supervisor = new Supervisor(
                () -> launch(logs, port),
                () -> folder.toFile().getUsableSpace() >= ROOM_BYTES || !Files.isDirectory(folder),
                () -> Runtime.getRuntime().halt(1));
        // Kafka ends the process when it cannot write, which here would take the services with it.
        Exit.Procedure endThread = (status, message) -> {
            supervisor.failed();
            throw new IllegalStateException("The embedded broker is stopping");
        };
        Exit.setHaltProcedure(endThread);
        Exit.setExitProcedure(endThread);
        supervisor.start();
        return new EmbeddedBroker(supervisor);
    }

    private static Runnable launch(String logs, int port) {
        KafkaRaftServer server = new KafkaRaftServer(KafkaConfig.fromProps(settings(logs, port), false), Time.SYSTEM);
        server.startup();
        return () -> {
            server.shutdown();
            server.awaitShutdown();
        };
    }

    private static void format(String logs) {
        try {
            new Formatter()
                    .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8))
                    .setNodeId(NODE)
                    .setClusterId(Uuid.randomUuid().toString())
                    .setDirectories(List.of(logs))
                    .setMetadataLogDirectory(logs)
                    .setControllerListenerName(CONTROLLER)
                    .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                    .run();
        } catch (Exception e) {
            throw new IllegalStateException("Cannot prepare " + logs + " for Kafka: " + e.getMessage(), e);
        }
    }

    private static Properties settings(String logs, int port) {
        String clients = Loopback.HOST + ":" + port;
        String controller = Loopback.HOST + ":" + Loopback.freePort();
        Properties settings = new Properties();
        settings.put("process.roles", "broker,controller");
        settings.put("node.id", NODE);
        settings.put("log.dirs", logs);
        settings.put("listeners", "PLAINTEXT://" + clients + "," + CONTROLLER + "://" + controller);
        settings.put("advertised.listeners", "PLAINTEXT://" + clients);
        settings.put("controller.listener.names", CONTROLLER);
        settings.put("controller.quorum.voters", NODE + "@" + controller);
        settings.put("auto.create.topics.enable", false);
        settings.put("offsets.topic.num.partitions", 1);
        settings.put("offsets.topic.replication.factor", (short) 1);
        settings.put("group.initial.rebalance.delay.ms", 0);

        // With no replica to fall back on, an acknowledged record must be on the disk.
        settings.put("log.flush.interval.messages", 1L);

        // After a crash the controller admits the new broker only when the old one's session has run out.
        settings.put("broker.session.timeout.ms", 3000);
        settings.put("broker.heartbeat.interval.ms", 300);
        settings.put("controlled.shutdown.enable", false);

        // Only closed segments are compacted or deleted, so small ones keep the disk use low.
        settings.put("log.segment.bytes", 32 * MIB);
        settings.put("log.cleaner.min.cleanable.ratio", 0.25);
        settings.put("log.retention.bytes", 256L * MIB);
        settings.put("log.retention.check.interval.ms", 30_000L);
        settings.put("log.segment.delete.delay.ms", 5_000L);
        settings.put("log.index.size.max.bytes", MIB);

        // The defaults are sized for a machine that runs nothing else.
        settings.put("log.cleaner.dedupe.buffer.size", 16L * MIB);
        settings.put("num.network.threads", 2);
        settings.put("num.io.threads", 4);
        settings.put("background.threads", 2);
        return settings;
    }

    @Override
    public void close() {
        supervisor.close();
    }
}
