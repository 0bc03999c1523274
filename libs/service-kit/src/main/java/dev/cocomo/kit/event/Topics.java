package dev.cocomo.kit.event;

import dev.cocomo.events.Topic;
import dev.cocomo.kit.Worker;
import dev.cocomo.kit.health.StartupGate;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.jboss.logging.Logger;

/**
 * Keeps watch on the topics for as long as the process runs. It creates those that are missing, with the broker's own
 * replication factor, and reports what is wrong with the others. It never alters one that exists.
 */
@Singleton
public final class Topics {
    private static final Logger LOG = Logger.getLogger(Topics.class);
    private static final String NAME = "Kafka topics";

    private final KafkaClients kafka;
    private final int partitions;
    private final Worker watcher;
    private volatile Map<String, Layout> layouts = Map.of();
    private volatile List<TopicRules.Problem> problems = List.of();

    /** @param id differs if the topic was lost and made again */
    public record Layout(Uuid id, int partitions) {}

    Topics(KafkaClients kafka, StartupGate gate, TopicSettings settings) {
        this.kafka = kafka;
        this.partitions = settings.partitions();
        this.watcher = new Worker("topic-watcher", settings.checkEvery(), this::check);
        gate.waitUntilNone(NAME, this::obstacles);
    }

    void start(@Observes StartupEvent event) {
        watcher.start();
    }

    void stop(@Observes ShutdownEvent event) {
        watcher.close();
    }

    /** Until this holds, using a topic could have the broker create it by itself, without compaction. */
    public boolean exist() {
        return !layouts.isEmpty();
    }

    /** Changes only if a topic of state was lost and made again. Empty until they exist. */
    public String identity() {
        return layouts(Stream.of(Topic.values())
                        .filter(topic -> topic.compacted() && topic != Topic.AUDIT)
                        .toList())
                .values()
                .stream()
                .map(layout -> layout.id().toString())
                .collect(Collectors.joining(" "));
    }

    /** By name and in the order given, as of the last check. Empty until they exist. */
    public Map<String, Layout> layouts(List<Topic> topics) {
        Map<String, Layout> known = layouts;
        Map<String, Layout> chosen = new LinkedHashMap<>();
        for (Topic topic : topics) {
            Optional.ofNullable(known.get(topic.kafkaName()))
                    .ifPresent(layout -> chosen.put(topic.kafkaName(), layout));
        }
        return chosen;
    }

    /** The same as the broker has them now. If that is news, the next check is made at once. */
    public Map<String, Layout> currentLayouts(List<Topic> topics) {
        Map<String, Layout> current = describe(topics);
        if (!current.equals(layouts(topics))) {
            watcher.wake();
        }
        return current;
    }

    /** What was wrong with the topics' settings at the last check, each as a sentence. */
    public List<String> problems() {
        return problems.stream().map(TopicRules.Problem::text).toList();
    }

    /** A view built from a topic that drops records would be wrong, so a process does not start on one. */
    private List<String> obstacles() {
        return exist()
                ? problems.stream()
                        .filter(TopicRules.Problem::losesRecords)
                        .map(TopicRules.Problem::text)
                        .toList()
                : List.of(NAME);
    }

    boolean check() {
        Set<String> existing = KafkaClients.await(kafka.admin().listTopics().names());
        List<NewTopic> missing = TopicRules.all().stream()
                .filter(topic -> !existing.contains(topic.name()))
                .map(topic -> topic.toCreate(partitions))
                .toList();
        try {
            if (!missing.isEmpty()) {
                KafkaClients.await(kafka.admin().createTopics(missing).all());
                return true;
            }
            List<TopicRules.Problem> found = findProblems();
            found.stream().filter(problem -> !problems.contains(problem)).forEach(problem -> LOG.warn(problem.text()));
            problems = found;
            layouts = describe(List.of(Topic.values()));
            return false;
        } catch (TopicExistsException | UnknownTopicOrPartitionException e) {
            // Another replica is doing the same, or the broker's list is a moment behind.
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
            return true;
        }
    }

    private Map<String, Layout> describe(List<Topic> topics) {
        List<String> names = topics.stream().map(Topic::kafkaName).toList();
        return KafkaClients.await(kafka.admin().describeTopics(names).allTopicNames()).values().stream()
                .collect(Collectors.toMap(
                        TopicDescription::name,
                        topic -> new Layout(topic.topicId(), topic.partitions().size())));
    }

    private List<TopicRules.Problem> findProblems() {
        Map<ConfigResource, TopicRules> rules = new LinkedHashMap<>();
        TopicRules.all()
                .forEach(topic -> rules.put(new ConfigResource(ConfigResource.Type.TOPIC, topic.name()), topic));
        try {
            Map<ConfigResource, Config> actual = KafkaClients.await(
                    kafka.admin().describeConfigs(rules.keySet()).all());
            return rules.entrySet().stream()
                    .flatMap(topic ->
                            topic.getValue().problemsOf(Objects.requireNonNull(actual.get(topic.getKey()))).stream())
                    .toList();
        } catch (AuthorizationException e) {
            return List.of(new TopicRules.Problem(
                    "The topics' settings cannot be checked without the right DescribeConfigs on them", false));
        }
    }
}
