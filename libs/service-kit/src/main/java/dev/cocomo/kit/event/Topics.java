package dev.cocomo.kit.event;

import dev.cocomo.events.Topic;
import dev.cocomo.kit.Worker;
import dev.cocomo.kit.health.StartupGate;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.TopicListing;
import org.apache.kafka.common.errors.TopicExistsException;

/** Creates the topics that are missing, with the broker's own replication factor. It never alters one that exists. */
@Singleton
public final class Topics {
    private final KafkaClients kafka;
    private final int partitions;
    private final Worker creator = new Worker("topic-creator", Duration.ofDays(1), this::createOnce);
    private volatile boolean created;
    private volatile String identity = "";

    Topics(KafkaClients kafka, StartupGate gate, TopicSettings settings) {
        this.kafka = kafka;
        this.partitions = settings.partitions();
        gate.waitFor("Kafka topics", () -> created);
    }

    void start(@Observes StartupEvent event) {
        creator.start();
    }

    void stop(@Observes ShutdownEvent event) {
        creator.close();
    }

    /** Until this holds, using a topic could have the broker create it by itself, without compaction. */
    public boolean exist() {
        return created;
    }

    /** Differs from one start to the next only if a compacted topic was lost and made again. Known once they exist. */
    public String identity() {
        return identity;
    }

    private boolean createOnce() {
        if (created) {
            return false;
        }
        Map<String, TopicListing> existing =
                KafkaClients.await(kafka.admin().listTopics().namesToListings());
        List<NewTopic> missing = new ArrayList<>();
        for (Topic topic : Topic.values()) {
            missing.add(describe(topic.kafkaName(), partitions, topic.compacted()));
            missing.add(describe(Topic.deadLetterName(topic.kafkaName()), 1, false));
        }
        missing.removeIf(topic -> existing.containsKey(topic.name()));
        if (!missing.isEmpty()) {
            create(missing);
            return true;
        }
        identity = Arrays.stream(Topic.values())
                .filter(Topic::compacted)
                .map(topic -> Objects.requireNonNull(existing.get(topic.kafkaName()))
                        .topicId()
                        .toString())
                .collect(Collectors.joining(" "));
        created = true;
        return false;
    }

    private void create(List<NewTopic> missing) {
        try {
            KafkaClients.await(kafka.admin().createTopics(missing).all());
        } catch (TopicExistsException e) {
            // Another replica is doing the same, or the broker's list is a moment behind.
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
    }

    private static NewTopic describe(String name, int partitions, boolean compacted) {
        return new NewTopic(name, Optional.of(partitions), Optional.empty())
                .configs(Map.of(
                        "cleanup.policy",
                        compacted ? "compact" : "delete",
                        "max.message.bytes",
                        Integer.toString(KafkaClients.MAX_RECORD_BYTES)));
    }
}
