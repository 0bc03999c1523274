package dev.cocomo.kit.event;

import dev.cocomo.events.Topic;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewTopic;

/** The settings that one topic needs: what it is created with, and what is wrong with one that has others. */
record TopicRules(String name, boolean compacted, boolean deadLetters) {
    private static final String POLICY = "cleanup.policy";
    private static final String LARGEST = "max.message.bytes";
    private static final String SEGMENT = "segment.bytes";
    private static final String LAG = "max.compaction.lag.ms";
    private static final long SEGMENT_BYTES = 32L * 1024 * 1024;
    private static final long LAG_MILLIS = Duration.ofDays(1).toMillis();

    /** @param losesRecords whether the broker will delete records that are still needed */
    record Problem(String text, boolean losesRecords) {}

    static List<TopicRules> all() {
        return Stream.of(Topic.values())
                .flatMap(topic -> Stream.of(
                        new TopicRules(topic.kafkaName(), topic.compacted(), false),
                        new TopicRules(Topic.deadLetterName(topic.kafkaName()), false, true)))
                .toList();
    }

    NewTopic toCreate(int partitions) {
        Map<String, String> settings =
                new HashMap<>(Map.of(POLICY, policy(), LARGEST, "" + KafkaClients.MAX_RECORD_BYTES));
        if (compacted) {
            // Only closed segments are compacted, and a stock broker closes one at 1 GiB.
            settings.putAll(Map.of(SEGMENT, "" + SEGMENT_BYTES, LAG, "" + LAG_MILLIS));
        }
        return new NewTopic(name, Optional.of(deadLetters ? 1 : partitions), Optional.empty()).configs(settings);
    }

    /** A setting that the broker does not report, as a hosted one may not, is taken to be right. */
    List<Problem> problemsOf(Config actual) {
        List<Problem> problems = new ArrayList<>();
        // Dead letters are stored too, and each has a key of its own.
        value(actual, POLICY)
                .filter(policy -> !deadLetters && !policy.equals(policy()))
                .map(policy -> wrong(
                        POLICY,
                        policy,
                        policy(),
                        compacted
                                ? "or old records are deleted. Correct it and run 'cocomo republish'"
                                : "or events about one project replace each other"))
                .ifPresent(text -> problems.add(new Problem(text, true)));
        number(actual, LARGEST)
                .filter(bytes -> bytes < KafkaClients.MAX_RECORD_BYTES)
                .map(bytes -> wrong(
                        LARGEST, bytes, "at least " + KafkaClients.MAX_RECORD_BYTES, "or large records are refused"))
                .ifPresent(text -> problems.add(new Problem(text, false)));
        boolean smallSegments = number(actual, SEGMENT).orElse(0L) <= 8 * SEGMENT_BYTES;
        number(actual, LAG)
                .filter(millis -> compacted && !smallSegments && millis > 7 * LAG_MILLIS)
                .map(millis -> wrong(
                        LAG,
                        millis,
                        "about " + LAG_MILLIS,
                        "or " + SEGMENT + " about " + SEGMENT_BYTES + ", or old revisions pile up"))
                .ifPresent(text -> problems.add(new Problem(text, false)));
        return problems;
    }

    private String policy() {
        return compacted ? "compact" : "delete";
    }

    private String wrong(String setting, Object actual, String needed, String harm) {
        return "The topic " + name + " has " + setting + "=" + actual + "; it must be " + needed + ", " + harm;
    }

    private static Optional<String> value(Config actual, String setting) {
        return Optional.ofNullable(actual.get(setting)).map(ConfigEntry::value);
    }

    private static Optional<Long> number(Config actual, String setting) {
        return value(actual, setting).map(Long::valueOf);
    }
}
