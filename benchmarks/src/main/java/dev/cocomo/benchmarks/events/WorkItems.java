package dev.cocomo.benchmarks.events;

import dev.cocomo.benchmarks.server.InventedProjects;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;

/** Rounds of changes to every item of every project, in random order. In round n each item has n points. */
record WorkItems(int projects, int itemsEach) {
    static final String ITEM_HEADER = "ce_item";

    private static final Instant START = Instant.parse("2025-01-01T00:00:00Z");

    int count() {
        return projects * itemsEach;
    }

    /** The lines that the items add to the portfolio once a round is in. */
    double slocAfter(int round) {
        return (double) count() * round * InventedProjects.SLOC_PER_POINT;
    }

    void send(Producer<String, byte[]> producer, String topic, int round) {
        List<Integer> items = IntStream.range(0, count()).boxed().collect(Collectors.toList());
        Collections.shuffle(items, new Random(round));
        String time = START.plusSeconds(round).toString();
        for (int item : items) {
            String project = InventedProjects.id(item % projects);
            String data = "{\"id\":\"W-" + item + "\",\"module\":\"M" + item / projects % InventedProjects.MODULES
                    + "\",\"points\":" + round + ",\"done\":" + (item / projects % 3 == 0) + ",\"hoursSpent\":4"
                    + dates(item / projects) + "}";
            ProducerRecord<String, byte[]> event = new ProducerRecord<>(topic, project, bytes(data));
            event.headers()
                    .add("ce_specversion", bytes("1.0"))
                    .add("ce_type", bytes("cocomo.work-item.changed"))
                    .add("ce_source", bytes("/benchmark"))
                    .add("ce_id", bytes(item + "@" + round))
                    .add("ce_subject", bytes(project))
                    .add("ce_time", bytes(time))
                    .add("content-type", bytes("application/json"))
                    .add(ITEM_HEADER, bytes(Integer.toString(item)));
            var unused = producer.send(event);
        }
        producer.flush();
    }

    /** Items are filed daily and take a week, so that each revision has a history to forecast from. */
    private static String dates(int nth) {
        LocalDate created = LocalDate.ofInstant(START, ZoneOffset.UTC).minusDays(7 + nth % 300);
        return ",\"created\":\"" + created + "\",\"resolved\":\"" + created.plusDays(7) + "\"";
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
