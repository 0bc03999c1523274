package dev.cocomo.kit.inbox;

import dev.cocomo.events.Topic;
import dev.cocomo.kit.Worker;
import dev.cocomo.kit.event.KafkaClients;
import dev.cocomo.kit.event.Topics;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.kit.retry.Retry;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;

/** Reads every partition of some compacted topics from the start, for ever, to keep a view in this process. */
public final class Follower {
    private static final Duration POLL = Duration.ofMillis(200);

    private final Inbox inbox;
    private final List<Topic> followed;
    private final KafkaClients kafka;
    private final Topics topics;
    private final Consumer<String, byte[]> consumer;
    private final Worker worker;
    private Map<TopicPartition, Long> endsAtStart = Map.of();
    private volatile Map<TopicPartition, Long> applied = Map.of();
    private volatile boolean caughtUp;
    private volatile long lag;

    Follower(Inbox inbox, List<Topic> followed, KafkaClients kafka, Topics topics) {
        this.inbox = inbox;
        this.followed = followed;
        this.kafka = kafka;
        this.topics = topics;
        this.consumer = kafka.reader();
        this.worker = new Worker(inbox.name(), Duration.ofMillis(50), this::read);
    }

    void start() {
        worker.start();
    }

    /** Whether everything that was on the topics when this process started has been applied. */
    public boolean hasCaughtUp() {
        return caughtUp;
    }

    /** Refuses with an outage until {@link #hasCaughtUp()}, since a part of the view would give wrong answers. */
    public void requireCaughtUp() {
        if (!caughtUp) {
            throw behind();
        }
    }

    /** How many records were still to be applied when the broker last answered. */
    public long lag() {
        return lag;
    }

    /** Waits until all that is on the topics now has been applied, and refuses with an outage if that takes too long. */
    public void awaitCurrent() {
        requireCaughtUp();
        var latest = applied.keySet().stream().collect(Collectors.toMap(p -> p, p -> OffsetSpec.latest()));
        Map<TopicPartition, Long> ends = new HashMap<>();
        KafkaClients.await(kafka.admin().listOffsets(latest).all())
                .forEach((partition, end) -> ends.put(partition, end.offset()));
        if (Retry.awaiting(KafkaClients.PATIENCE, () -> Optional.of(ends).filter(this::hasReached))
                .isEmpty()) {
            throw behind();
        }
    }

    private RefusedException behind() {
        return RefusedException.unavailable("This service is still catching up with events. Try again shortly.");
    }

    private boolean hasReached(Map<TopicPartition, Long> ends) {
        Map<TopicPartition, Long> positions = applied;
        return ends.entrySet().stream().allMatch(end -> positions.getOrDefault(end.getKey(), -1L) >= end.getValue());
    }

    private boolean read() {
        if (endsAtStart.isEmpty() && !assign()) {
            return false;
        }
        ConsumerRecords<String, byte[]> records = consumer.poll(POLL);
        if (!records.isEmpty()) {
            inbox.deliver(records);
        }
        Map<TopicPartition, Long> positions = new HashMap<>();
        long behind = 0;
        for (TopicPartition partition : consumer.assignment()) {
            positions.put(partition, consumer.position(partition, KafkaClients.PATIENCE));
            behind += consumer.currentLag(partition).orElse(0);
        }
        applied = positions;
        lag = behind;
        if (!caughtUp && hasReached(endsAtStart)) {
            caughtUp = true;
        }
        return true;
    }

    private boolean assign() {
        if (!topics.exist()) {
            return false;
        }
        List<TopicPartition> partitions = followed.stream()
                .flatMap(topic -> consumer.partitionsFor(topic.kafkaName(), KafkaClients.PATIENCE).stream())
                .map(info -> new TopicPartition(info.topic(), info.partition()))
                .toList();
        // A topic that has just been created takes a moment to reach the broker's metadata.
        if (partitions.stream().map(TopicPartition::topic).distinct().count() < followed.size()) {
            return false;
        }
        consumer.assign(partitions);
        endsAtStart = consumer.endOffsets(partitions, KafkaClients.PATIENCE);
        return true;
    }

    void close() {
        worker.close();
        consumer.close(CloseOptions.timeout(Duration.ZERO));
    }
}
