package dev.cocomo.system.faults;

import static dev.cocomo.system.cluster.Service.MAINTENANCE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** A user who saves maintenance plans for the editors' projects. Each plan has a labour rate of its own. */
final class Planner implements Actor {
    private static final class Written {
        /** The last plan that was acknowledged, and those sent after it. */
        final List<Integer> possibleRates = new ArrayList<>();

        long acknowledgedRevision;
        int sent;
    }

    private final List<Editor> editors;
    private final List<String> tracked;
    private final Client client;
    private final Counts counts;
    private final Random random;
    private final Map<String, Written> plans = new HashMap<>();
    private int rate = 5_000;

    Planner(List<Editor> editors, List<String> tracked, Client client, Counts counts, Random random) {
        this.editors = editors;
        this.tracked = tracked;
        this.client = client;
        this.counts = counts;
        this.random = random;
    }

    @Override
    public void act() {
        String fallback = tracked.get(random.nextInt(tracked.size()));
        String id = editors.get(random.nextInt(editors.size())).recent(random).orElse(fallback);
        save(random.nextInt(5) == 0 ? fallback : id);
    }

    private void save(String id) {
        Written written = plans.computeIfAbsent(id, unused -> new Written());
        written.sent++;
        Client.Answer answer = client.call(MAINTENANCE, "PUT", "/maintenance/projects/" + id, plan(++rate));
        if (answer.acknowledged()) {
            long revision = answer.body().get("revision").asLong();
            assertThat(revision).as("the revision of %s's next plan", id).isGreaterThan(written.acknowledgedRevision);
            written.acknowledgedRevision = revision;
            written.possibleRates.clear();
            counts.add("plans acknowledged", 1);
        }
        written.possibleRates.add(rate);
    }

    private static String plan(int rate) {
        return "{\"years\": 3, \"addedPercent\": 5, \"modifiedPercent\": 10, \"laborRate\": " + rate + "}";
    }

    /** Checks each stored projection against one made afresh from the project, and returns the fresh ones. */
    List<JsonNode> audit(Map<String, Save> projects) {
        List<JsonNode> projections = new ArrayList<>();
        plans.forEach((id, written) -> {
            Client.Answer stored = client.call(MAINTENANCE, "GET", "/maintenance/projects/" + id, "");
            if (!projects.containsKey(id)) {
                assertThat(stored.status()).as("the plan of the deleted %s", id).isEqualTo(404);
            } else if (stored.status() != 404 || written.acknowledgedRevision > 0) {
                assertThat(stored.status()).as("the plan of %s", id).isEqualTo(200);
                projections.add(audit(id, written, stored.body(), projects.get(id)));
            }
        });
        return projections;
    }

    private JsonNode audit(String id, Written written, JsonNode stored, Save project) {
        int storedRate = stored.at("/plan/laborRate").asInt();
        assertThat(storedRate).as("the plan of %s", id).isIn(written.possibleRates);
        assertThat(stored.get("revision").asLong())
                .as("the revision of %s's plan", id)
                .isBetween(written.acknowledgedRevision, (long) written.sent);
        String request = "{\"project\": " + project.json() + ", \"plan\": " + plan(storedRate) + "}";
        JsonNode fresh = client.call(MAINTENANCE, "POST", "/maintenance/projections", request)
                .body();
        assertThat(fresh.path("years")).hasSize(3);
        assertThat(stored.at("/projection/years").toString())
                .as("the projection of %s", id)
                .isEqualTo(fresh.get("years").toString());
        return fresh;
    }
}
