package dev.cocomo.kit.outbox;

import java.time.Instant;
import java.util.List;
import org.apache.kafka.clients.producer.ProducerRecord;

/** The records that one version of one document has yet to put on Kafka. */
public record Unsent(
        OutboxSource source, String id, long version, Instant since, List<ProducerRecord<String, byte[]>> records) {

    long sizeInBytes() {
        return records.stream().mapToLong(record -> record.value().length).sum();
    }
}
