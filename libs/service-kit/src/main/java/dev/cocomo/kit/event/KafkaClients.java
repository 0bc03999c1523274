package dev.cocomo.kit.event;

import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import net.jpountz.util.Native;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jboss.logging.Logger;

/** Makes Kafka clients from the {@code kafka.*} settings that the messaging channels use too. */
@Singleton
public final class KafkaClients {
    static final int MAX_RECORD_BYTES = 8 * 1024 * 1024;

    /** How long a caller waits on the broker before it is told that there is an outage. */
    public static final Duration PATIENCE = Duration.ofSeconds(5);

    private final Map<String, Object> shared;
    private final Admin admin;

    KafkaClients(@Identifier("default-kafka-broker") Map<String, Object> shared) {
        useNativeCompression();
        this.shared = shared;
        this.admin = Admin.create(with(Map.of(
                "request.timeout.ms", (int) PATIENCE.toMillis(), "default.api.timeout.ms", (int) PATIENCE.toMillis())));
    }

    /** LZ4 loads its native code by itself only from the system class path, and its Java code is much slower. */
    private static void useNativeCompression() {
        try {
            Native.load();
        } catch (LinkageError | RuntimeException e) {
            Logger.getLogger(KafkaClients.class).debugf("Compressing without native code: %s", e);
        }
    }

    public Admin admin() {
        return admin;
    }

    Producer<String, byte[]> producer() {
        return new KafkaProducer<>(
                with(Map.of(
                        "acks",
                        "all",
                        "enable.idempotence",
                        true,
                        "compression.type",
                        "lz4",
                        "linger.ms",
                        1,
                        "batch.size",
                        256 * 1024,
                        "max.request.size",
                        MAX_RECORD_BYTES,
                        "max.block.ms",
                        PATIENCE.toMillis(),
                        "request.timeout.ms",
                        (int) PATIENCE.toMillis(),
                        "delivery.timeout.ms",
                        2 * (int) PATIENCE.toMillis())),
                new StringSerializer(),
                new ByteArraySerializer());
    }

    /** A consumer outside any group, which keeps no offsets. */
    public Consumer<String, byte[]> reader() {
        Map<String, Object> settings = with(Map.of(
                "enable.auto.commit",
                false,
                "auto.offset.reset",
                "earliest",
                "allow.auto.create.topics",
                false,
                "max.poll.records",
                2000));
        settings.remove("group.id");
        return new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer());
    }

    private Map<String, Object> with(Map<String, Object> settings) {
        Map<String, Object> all = new HashMap<>(shared);
        all.putAll(settings);
        return all;
    }

    /** Waits for an answer of the broker, and reports its failure or its silence as a {@link KafkaException}. */
    public static <T> T await(Future<T> answer) {
        try {
            return answer.get(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof KafkaException cause ? cause : new KafkaException(e.getCause());
        } catch (TimeoutException e) {
            throw new KafkaException("Kafka did not answer within " + PATIENCE.toSeconds() + " s", e);
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        }
    }

    @PreDestroy
    void close() {
        admin.close(Duration.ZERO);
    }
}
