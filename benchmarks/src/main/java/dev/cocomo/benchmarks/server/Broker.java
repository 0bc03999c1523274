package dev.cocomo.benchmarks.server;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** Plain Kafka clients, batching and compressing as the services' do. */
public record Broker(String address) {
    private static final String SERVERS = "bootstrap.servers";

    public Producer<String, byte[]> producer() {
        return new KafkaProducer<>(
                Map.of(SERVERS, address, "compression.type", "lz4", "linger.ms", 1, "batch.size", 256 * 1024),
                new StringSerializer(),
                new ByteArraySerializer());
    }

    /** Creates a topic and reads it from its start. */
    public Consumer<String, byte[]> consumerOfNew(String topic) throws ExecutionException, InterruptedException {
        try (Admin admin = Admin.create(Map.<String, Object>of(SERVERS, address))) {
            admin.createTopics(List.of(new NewTopic(topic, 1, (short) 1))).all().get();
        }
        Consumer<String, byte[]> consumer = new KafkaConsumer<>(
                Map.of(
                        SERVERS,
                        address,
                        "auto.offset.reset",
                        "earliest",
                        "max.poll.records",
                        20_000,
                        "max.partition.fetch.bytes",
                        4 << 20),
                new StringDeserializer(),
                new ByteArrayDeserializer());
        consumer.assign(List.of(new TopicPartition(topic, 0)));
        return consumer;
    }
}
