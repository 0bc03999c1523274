package dev.cocomo.kit.inbox;

import dev.cocomo.events.Topic;
import dev.cocomo.kit.Worker;
import dev.cocomo.kit.event.KafkaClients;
import dev.cocomo.kit.event.Topics;
import dev.cocomo.kit.outbox.Outbox;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.kit.retry.Retry;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** Reads every partition of some compacted topics from the start, for ever, to keep a view in this process. */
public final class Follower {
    private static final Duration POLL = Duration.ofMillis(200);

    private final Inbox inbox;
    private final List<Topic> followed;
    private final KafkaClients kafka;
    private final Topics topics;
    private final Outbox outbox;
    private final Consumer<String, byte[]> consumer;
    private final Worker worker;
    private BooleanSupplier waitsFor = () -> true;
    private @Nullable Map<TopicPartition, Long> endsAtStart;
    private Map<String, Topics.Layout> assigned = Map.of();
    private volatile Progress applied = new Progress(Map.of(), Map.of());
    private volatile boolean caughtUp;
    private volatile long lag;

    /** Offsets, with the topics that they are offsets of. */
    private record Progress(Map<String, Topics.Layout> layouts, Map<TopicPartition, Long> offsets) {
        boolean hasReached(Map<TopicPartition, Long> ends) {
            return ends.entrySet().stream().allMatch(end -> offsets.getOrDefault(end.getKey(), -1L) >= end.getValue());
        }
    }

    Follower(Inbox inbox, List<Topic> followed, KafkaClients kafka, Topics topics, Outbox outbox) {
        this.inbox = inbox;
        this.followed = followed;
        this.kafka = kafka;
        this.topics = topics;
        this.outbox = outbox;
        this.consumer = kafka.reader();
        this.worker = new Worker(inbox.name(), Duration.ofMillis(50), this::read);
    }

    /** Reads nothing until {@code mayBegin} has held. */
    void start(BooleanSupplier mayBegin) {
        waitsFor = mayBegin;
        worker.start();
    }

    /** Whether everything that was on the topics or in the outbox when this process started has been applied. */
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
        if (!reachesTheEnds(topics.currentLayouts(followed), KafkaClients.PATIENCE)) {
            throw behind();
        }
    }

    /** Waits for {@link #hasCaughtUp()}, and refuses with an outage if that takes too long. */
    public void awaitCaughtUp(Duration patience) {
        if (Retry.awaiting(patience, () -> Optional.of(caughtUp).filter(done -> done))
                .isEmpty()) {
            throw behind();
        }
    }

    /** Whether all that is on the topics now is applied in time. It is not, if the broker is away. */
    public boolean isCurrentWithin(Duration patience) {
        Map<String, Topics.Layout> layouts = topics.layouts(followed);
        try {
            return !layouts.isEmpty() && reachesTheEnds(layouts, patience);
        } catch (KafkaException e) {
            return false;
        }
    }

    private boolean reachesTheEnds(Map<String, Topics.Layout> layouts, Duration patience) {
        var latest = partitionsOf(layouts).stream().collect(Collectors.toMap(p -> p, p -> OffsetSpec.latest()));
        Map<TopicPartition, Long> ends = new HashMap<>();
        KafkaClients.await(kafka.admin()
                        .listOffsets(latest, new ListOffsetsOptions().timeoutMs((int) patience.toMillis()))
                        .all())
                .forEach((partition, end) -> ends.put(partition, end.offset()));
        return Retry.awaiting(
                        patience,
                        () -> Optional.of(applied).filter(now -> now.layouts().equals(layouts) && now.hasReached(ends)))
                .isPresent();
    }

    private RefusedException behind() {
        return RefusedException.unavailable("This service is still catching up with events. Try again shortly.");
    }

    private boolean read() {
        Map<String, Topics.Layout> layouts = topics.layouts(followed);
        if (layouts.isEmpty() || (assigned.isEmpty() && !waitsFor.getAsBoolean())) {
            return false;
        }
        if (!layouts.equals(assigned)) {
            assign(layouts);
        }
        ConsumerRecords<String, byte[]> records = consumer.poll(POLL);
        if (!records.isEmpty()) {
            deliver(records);
        }
        Map<TopicPartition, Long> positions = new HashMap<>();
        long behind = 0;
        for (TopicPartition partition : consumer.assignment()) {
            positions.put(partition, consumer.position(partition, KafkaClients.PATIENCE));
            behind += consumer.currentLag(partition).orElse(0);
        }
        applied = new Progress(layouts, positions);
        lag = behind;
        caughtUp = caughtUp || hasReachedTheStart();
        return true;
    }

    /** In standalone this process is also the publisher, and after a restore the topics are empty until it has sent. */
    private boolean hasReachedTheStart() {
        if (endsAtStart == null && outbox.hasSentItsBacklog()) {
            endsAtStart = consumer.endOffsets(consumer.assignment(), KafkaClients.PATIENCE);
        }
        return endsAtStart != null && applied.hasReached(endsAtStart);
    }

    /** The consumer has already moved past the records, so after any failure it goes back for them. */
    private void deliver(ConsumerRecords<String, byte[]> records) {
        try {
            inbox.deliver(records);
        } catch (RuntimeException | Error e) {
            records.partitions()
                    .forEach(part ->
                            consumer.seek(part, records.records(part).get(0).offset()));
            throw e;
        }
    }

    /** Takes up partitions that were added, and starts again on a topic that was made again. */
    private void assign(Map<String, Topics.Layout> layouts) {
        List<TopicPartition> partitions = partitionsOf(layouts);
        consumer.assign(partitions);
        for (TopicPartition partition : partitions) {
            Topics.Layout before = assigned.get(partition.topic());
            if (before != null
                    && !before.id()
                            .equals(Objects.requireNonNull(layouts.get(partition.topic()))
                                    .id())) {
                consumer.seekToBeginning(List.of(partition));
            }
        }
        endsAtStart = null;
        assigned = layouts;
    }

    private static List<TopicPartition> partitionsOf(Map<String, Topics.Layout> layouts) {
        return layouts.entrySet().stream()
                .flatMap(topic -> IntStream.range(0, topic.getValue().partitions())
                        .mapToObj(n -> new TopicPartition(topic.getKey(), n)))
                .toList();
    }

    void close() {
        worker.close();
        consumer.close(CloseOptions.timeout(Duration.ZERO));
    }
}
