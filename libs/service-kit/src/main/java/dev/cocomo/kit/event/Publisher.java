package dev.cocomo.kit.event;

import dev.cocomo.kit.problem.RefusedException;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;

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
        if (!topics.exist()) {
            throw RefusedException.unavailable("The event broker has not answered yet. Try again shortly.");
        }
        String trace = TraceParent.current();
        List<Future<RecordMetadata>> receipts = new ArrayList<>(records.size());
        for (ProducerRecord<String, byte[]> record : records) {
            Future<RecordMetadata> receipt = producer.send(TraceParent.stamp(record, trace));
            if (receipt.isDone()) {
                // A send that failed at once may have blocked for seconds, and so would each one after it.
                KafkaClients.await(receipt);
            }
            receipts.add(receipt);
        }
        receipts.forEach(KafkaClients::await);
    }

    @PreDestroy
    void close() {
        producer.close(Duration.ofSeconds(1));
    }
}
