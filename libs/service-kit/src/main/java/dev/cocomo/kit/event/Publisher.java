package dev.cocomo.kit.event;

import dev.cocomo.kit.problem.RefusedException;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.InvalidRecordException;
import org.apache.kafka.common.errors.InvalidTimestampException;
import org.apache.kafka.common.errors.InvalidTopicException;
import org.apache.kafka.common.errors.RecordBatchTooLargeException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.jspecify.annotations.Nullable;

/** Puts records on Kafka. Events about stored state go through the outbox instead of calling this. */
@Singleton
public final class Publisher {
    private final Producer<String, byte[]> producer;
    private final Topics topics;

    Publisher(KafkaClients kafka, Topics topics) {
        this.producer = kafka.producer();
        this.topics = topics;
    }

    /** Returns when every record is durable. If it throws, some of them may be on the topic all the same. */
    public void send(List<ProducerRecord<String, byte[]>> records) {
        Collection<String> reasons = sendEach(records).values();
        if (!reasons.isEmpty()) {
            // Our own limits are below those that the topics should have, so an operator can put this right.
            throw RefusedException.unavailable(
                    "An event was not taken: " + reasons.iterator().next());
        }
    }

    /** Returns when every record is durable or refused, with the reason for each refusal. It throws on an outage. */
    public Map<ProducerRecord<String, byte[]>, String> sendEach(List<ProducerRecord<String, byte[]>> records) {
        if (!topics.exist()) {
            throw RefusedException.unavailable("The event broker has not answered yet. Try again shortly.");
        }
        String trace = TraceParent.current();
        List<Future<RecordMetadata>> receipts = new ArrayList<>(records.size());
        for (ProducerRecord<String, byte[]> record : records) {
            Future<RecordMetadata> receipt = producer.send(TraceParent.stamp(record, trace));
            if (receipt.isDone()) {
                // A send that failed at once may have blocked for seconds, and so would each one after it.
                refusalOf(receipt);
            }
            receipts.add(receipt);
        }
        Map<ProducerRecord<String, byte[]>, String> refusals = new HashMap<>();
        for (int i = 0; i < records.size(); i++) {
            ProducerRecord<String, byte[]> record = records.get(i);
            String reason = refusalOf(receipts.get(i));
            if (reason != null) {
                refusals.put(record, "the broker refuses it on " + record.topic() + ": " + reason);
            }
        }
        return refusals;
    }

    /** Failures that concern one record or one topic, while the broker takes others. */
    private static @Nullable String refusalOf(Future<RecordMetadata> receipt) {
        try {
            KafkaClients.await(receipt);
            return null;
        } catch (RecordTooLargeException
                | RecordBatchTooLargeException
                | InvalidRecordException
                | InvalidTimestampException
                | InvalidTopicException
                | TopicAuthorizationException e) {
            return String.valueOf(e.getMessage());
        }
    }

    @PreDestroy
    void close() {
        producer.close(Duration.ofSeconds(1));
    }
}
