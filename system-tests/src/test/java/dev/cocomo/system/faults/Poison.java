package dev.cocomo.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.system.cluster.Service;
import dev.cocomo.testkit.Kafka;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;

/** Writes records that can never apply straight to the topics. Each carries a mark, to be found among the dead letters. */
final class Poison implements Actor, AutoCloseable {
    private static final Pattern MARK = Pattern.compile("poison-\\w+-\\d+");
    private static final List<Service> OF_PROJECTS =
            List.of(Service.CALIBRATION, Service.MAINTENANCE, Service.PORTFOLIO);

    private final String run;
    private final Client client;
    private final Counts counts;
    private final Random random;
    private final KafkaProducer<String, String> producer;
    private final AtomicInteger marks = new AtomicInteger();
    private final Map<String, List<Service>> readersByMark = new ConcurrentHashMap<>();

    Poison(String run, Map<String, String> kafka, Client client, Counts counts, Random random) {
        this.run = run;
        this.client = client;
        this.counts = counts;
        this.random = random;
        producer =
                new KafkaProducer<>(Map.<String, Object>copyOf(kafka), new StringSerializer(), new StringSerializer());
    }

    /** A mark for an event that the caller will see to be acknowledged. */
    String markForEstimation() {
        String mark = nextMark();
        expect(mark, List.of(Service.ESTIMATION));
        return mark;
    }

    @Override
    public void act() {
        String mark = nextMark();
        int kind = random.nextInt(3);
        ProducerRecord<String, String> record = switch (kind) {
            case 0 -> new ProducerRecord<>("cocomo.project-changes", mark, "no CloudEvent: " + mark);
            case 1 -> new ProducerRecord<>("cocomo.projects", mark, "no CloudEvent: " + mark);
            default -> Kafka.event("cocomo.projects", "cocomo.project.revised", mark, "{\"id\": \"" + mark);
        };
        producer.send(record, (receipt, failure) -> {
            if (failure == null) {
                expect(mark, kind == 0 ? List.of(Service.ESTIMATION) : OF_PROJECTS);
            }
        });
    }

    private String nextMark() {
        return "poison-" + run + "-" + marks.incrementAndGet();
    }

    private void expect(String mark, List<Service> readers) {
        readersByMark.put(mark, readers);
        counts.add("poison records acknowledged", 1);
    }

    /** Checks that every service set aside all the poison that it read, and nothing else. */
    void audit() {
        for (Service service : Service.values()) {
            List<String> letters = client.list(service, "/dead-letters/" + service.label()).stream()
                    .map(Object::toString)
                    .filter(letter -> letter.contains(run))
                    .toList();
            assertThat(letters).as("what %s set aside", service.label()).allMatch(MARK.asPredicate(), "is poison");
            Set<String> found = letters.stream()
                    .flatMap(letter -> MARK.matcher(letter).results().map(MatchResult::group))
                    .collect(Collectors.toSet());
            assertThat(readersByMark.keySet())
                    .filteredOn(mark -> readersByMark.get(mark).contains(service) && !found.contains(mark))
                    .as("poison that %s did not set aside", service.label())
                    .isEmpty();
        }
    }

    /** Sends what is waiting first. */
    @Override
    public void close() {
        producer.close(Duration.ofSeconds(30));
    }
}
