package dev.cocomo.kit.metrics;

import dev.cocomo.kit.event.KafkaClients;
import dev.cocomo.kit.event.Topics;
import dev.cocomo.kit.outbox.Outbox;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import io.quarkus.scheduler.Scheduler;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.config.Config;

/** The gauges that alerts watch. Those that ask the store or broker are sampled apart, so an outage cannot stall a scrape. */
@Singleton
public final class KitMetrics {
    public static final String LAG = "cocomo.consumer.lag";

    private final MeterRegistry meters;
    private final KafkaClients kafka;
    private final Config settings;
    private final Map<String, Sample> samples = new ConcurrentHashMap<>();

    KitMetrics(MeterRegistry meters, KafkaClients kafka, Outbox outbox, Topics topics, Config settings) {
        this.meters = meters;
        this.kafka = kafka;
        this.settings = settings;

        Gauge.builder("cocomo.outbox.age", () -> outbox.age().toMillis() / 1000.0)
                .baseUnit("seconds")
                .description("How long the oldest unsent event has waited")
                .register(meters);
        Gauge.builder("cocomo.outbox.refused", outbox::refusals)
                .description("Stored documents whose events the broker refuses")
                .register(meters);
        Gauge.builder("cocomo.topic.problems", () -> topics.problems().size())
                .description("Settings of topics that are not as they should be")
                .register(meters);
    }

    void start(@Observes StartupEvent event, Scheduler scheduler, MetricsSettings sampling) {
        scheduler
                .newJob("metrics-sampler")
                .setInterval(sampling.sampleEvery().toString())
                .setConcurrentExecution(Scheduled.ConcurrentExecution.SKIP)
                .setTask(execution -> samples.values().forEach(Sample::take))
                .schedule();
    }

    /** Adds a gauge with one label. It reads NaN until it has been measured, and whenever it cannot be. */
    public void sample(String name, String label, String value, LongSupplier measure) {
        samples.computeIfAbsent(name + "/" + value, key -> {
            Sample sample = new Sample(measure);
            Gauge.builder(name, () -> sample.last).tag(label, value).register(meters);
            return sample;
        });
    }

    /** Reports the lag of the consumer group behind a channel, if there is a channel of this name. */
    public void watchChannel(String channel) {
        String prefix = "mp.messaging.incoming." + channel;
        settings.getOptionalValue(prefix + ".group.id", String.class).ifPresent(group -> {
            List<String> topics = settings.getOptionalValues(prefix + ".topics", String.class)
                    .orElseGet(() -> settings.getValues(prefix + ".topic", String.class));
            sample(LAG, "consumer", channel, () -> lag(group, topics));
        });
    }

    /** From the broker's offsets, since a consumer that is stuck has stopped fetching and no longer knows its lag. */
    private long lag(String group, List<String> topics) {
        Map<TopicPartition, OffsetSpec> latest = new HashMap<>();
        KafkaClients.await(kafka.admin().describeTopics(topics).allTopicNames())
                .forEach((topic, description) -> description
                        .partitions()
                        .forEach(part -> latest.put(new TopicPartition(topic, part.partition()), OffsetSpec.latest())));
        Map<TopicPartition, OffsetAndMetadata> committed =
                KafkaClients.await(kafka.admin().listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata());
        return KafkaClients.await(kafka.admin().listOffsets(latest).all()).entrySet().stream()
                .mapToLong(end -> {
                    OffsetAndMetadata done = committed.get(end.getKey());
                    return Math.max(0, end.getValue().offset() - (done == null ? 0 : done.offset()));
                })
                .sum();
    }

    private static final class Sample {
        private final LongSupplier measure;
        private volatile double last = Double.NaN;

        Sample(LongSupplier measure) {
            this.measure = measure;
        }

        void take() {
            try {
                last = (double) measure.getAsLong();
            } catch (RuntimeException e) {
                last = Double.NaN;
            }
        }
    }
}
