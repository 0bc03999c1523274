package dev.cocomo.system.faults;

import static dev.cocomo.system.cluster.Service.ESTIMATION;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Sends batches of work-item events, shuffled and mixed with old ones and poison. It repeats each until it is taken. */
final class Tracker implements Actor {
    private static final Instant START = Instant.parse("2025-01-01T00:00:00Z");
    private static final int ITEMS_A_PROJECT = 80;
    private static final int NEW_IN_A_BATCH = 6;

    private final List<String> projects;
    private final Poison poison;
    private final Client client;
    private final Counts counts;
    private final Random random;
    private final Map<String, Map<String, Integer>> pointsByProject = new HashMap<>();
    private final List<String> sent = new ArrayList<>();
    private final List<String> batch = new ArrayList<>();

    Tracker(List<String> projects, Poison poison, Client client, Counts counts, Random random) {
        this.projects = projects;
        this.poison = poison;
        this.client = client;
        this.counts = counts;
        this.random = random;
        projects.forEach(project -> pointsByProject.put(project, new HashMap<>()));
    }

    @Override
    public void act() {
        if (batch.isEmpty()) {
            fillBatch();
        } else {
            counts.add("tracker batches sent again", 1);
        }
        flush();
    }

    /** Returns whether every event so far has been acknowledged. */
    boolean flush() {
        if (!batch.isEmpty()
                && client.call(ESTIMATION, "POST", "/events", batch.toString()).acknowledged()) {
            batch.clear();
        }
        return batch.isEmpty();
    }

    private void fillBatch() {
        for (int n = 0; n < NEW_IN_A_BATCH; n++) {
            String project = projects.get(random.nextInt(projects.size()));
            String item = "ITEM-" + random.nextInt(ITEMS_A_PROJECT);
            int points = 1 + random.nextInt(13);
            boolean deleted = random.nextInt(10) == 0;
            pointsByProject.get(project).compute(item, (key, old) -> deleted ? null : points);
            String event = event(project, item, points + ", \"deleted\": " + deleted);
            sent.add(event);
            batch.add(event);
        }
        batch.add(sent.get(random.nextInt(sent.size())));
        counts.add("tracker events", NEW_IN_A_BATCH);
        counts.add("tracker events repeated out of order", 1);
        if (random.nextInt(8) == 0) {
            String mark = poison.markForEstimation();
            batch.add(
                    random.nextBoolean()
                            ? event("no-such-project", mark, "1")
                            : event(projects.get(0), mark, "\"many\""));
        }
        Collections.shuffle(batch, random);
    }

    private String event(String project, String item, String points) {
        return """
                {"specversion": "1.0", "id": "%s-%s", "source": "/faults", "type": "cocomo.work-item.changed",
                 "subject": "%s", "time": "%s", "data": {"id": "%s", "module": "Core", "points": %s}}""".formatted(item, sent.size(), project, START.plusSeconds(sent.size()), item, points);
    }

    /** Checks that each backlog holds its items' latest states, and nothing else. */
    void audit() {
        pointsByProject.forEach((project, expected) -> {
            Map<String, Integer> found = new HashMap<>();
            for (JsonNode each : client.list(ESTIMATION, "/projects/" + project + "/work-items")) {
                found.put(each.at("/item/id").asText(), each.at("/item/points").asInt());
            }
            assertThat(found).as("the work items of %s", project).isEqualTo(expected);
        });
    }

    int points(String project) {
        return pointsByProject.getOrDefault(project, Map.of()).values().stream()
                .mapToInt(Integer::intValue)
                .sum();
    }
}
