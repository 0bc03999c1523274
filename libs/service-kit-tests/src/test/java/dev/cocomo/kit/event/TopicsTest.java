package dev.cocomo.kit.event;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.events.Topic;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.health.StartupGate;
import dev.cocomo.kit.inbox.Follower;
import dev.cocomo.kit.inbox.Inboxes;
import dev.cocomo.testkit.Kafka;
import dev.cocomo.testkit.ServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.kafka.clients.admin.NewPartitions;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TopicsTest extends ServiceTest {
    private static final String MODELS = "cocomo.models";

    @Inject
    Topics topics;

    @Inject
    KafkaClients clients;

    @Inject
    TopicSettings settings;

    @Inject
    Inboxes inboxes;

    @Test
    void aTopicWithABrokersStockSettingsIsReportedAndHoldsBackAStart() {
        String topic = "cocomo.calibrations";
        eventually(() -> assertThat(topics.problems()).isEmpty());
        Map.of(
                        "cleanup.policy",
                        "delete",
                        "max.message.bytes",
                        1_048_588,
                        "segment.bytes",
                        1 << 30,
                        "max.compaction.lag.ms",
                        Long.MAX_VALUE)
                .forEach((setting, value) -> kafka().configure(topic, setting, value));

        eventually(() -> assertThat(topics.problems())
                .satisfiesExactly(
                        text -> assertThat(text).contains(topic, "cleanup.policy=delete; it must be compact"),
                        text -> assertThat(text).contains(topic, "max.message.bytes=1048588", "8388608"),
                        text -> assertThat(text).contains(topic, "max.compaction.lag.ms", "segment.bytes")));
        StartupGate gate = new StartupGate();
        Topics starting = new Topics(clients, gate, settings);
        starting.check();
        assertThat(gate.waitingFor()).singleElement().asString().contains(topic, "cleanup.policy=delete");

        kafka().administer(admin -> admin.deleteTopics(List.of(topic)).all());

        eventually(() -> assertThat(topics.problems()).isEmpty());
        eventually(() -> assertThat(starting.check()).isFalse());
        assertThat(gate.waitingFor()).isEmpty();
        var resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
        var made = KafkaClients.await(
                        clients.admin().describeConfigs(List.of(resource)).all())
                .get(resource);
        assertThat(made.get("max.compaction.lag.ms").value()).isEqualTo("86400000");
    }

    @Test
    void aFollowerReadsAddedPartitionsAndRemadeTopicsAndLosesNothingToAnError() {
        Set<String> seen = ConcurrentHashMap.newKeySet();
        AtomicBoolean unlucky = new AtomicBoolean(true);
        Follower follower = inboxes.follow(
                Service.PORTFOLIO,
                "models",
                batch -> {
                    if (unlucky.getAndSet(false)) {
                        throw new NoClassDefFoundError("thrown by a test");
                    }
                    batch.forEach(received -> seen.add(received.event().getSubject()));
                },
                Topic.MODELS);
        send(0, "first");
        eventually(() -> assertThat(seen).contains("first"));
        eventually(() -> assertThat(follower.hasCaughtUp()).isTrue());

        kafka().administer(admin -> admin.createPartitions(Map.of(MODELS, NewPartitions.increaseTo(3)))
                .all());
        send(2, "added");
        follower.awaitCurrent();
        assertThat(seen).contains("added");

        kafka().administer(admin -> admin.deleteTopics(List.of(MODELS)).all());
        eventually(() -> assertThat(
                        topics.layouts(List.of(Topic.MODELS)).get(MODELS).partitions())
                .isEqualTo(2));
        send(0, "remade");
        eventually(() -> assertThat(seen).contains("remade"));
    }

    private static void send(int partition, String subject) {
        var event = Kafka.event(MODELS, "test.note", subject, "{}");
        kafka().send(List.of(new ProducerRecord<>(MODELS, partition, subject, event.value(), event.headers())));
    }
}
