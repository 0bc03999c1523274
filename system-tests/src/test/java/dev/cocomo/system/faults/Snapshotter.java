package dev.cocomo.system.faults;

import static dev.cocomo.system.cluster.Service.PORTFOLIO;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;

/** A user who takes portfolio snapshots. */
final class Snapshotter implements Actor {
    private final String run;
    private final Client client;
    private final Counts counts;
    private final List<JsonNode> acknowledged = new ArrayList<>();
    private int sent;

    Snapshotter(String run, Client client, Counts counts) {
        this.run = run;
        this.client = client;
        this.counts = counts;
    }

    @Override
    public void act() {
        Client.Answer answer =
                client.call(PORTFOLIO, "POST", "/portfolio/snapshots", "{\"name\": \"" + run + "-" + sent++ + "\"}");
        if (answer.acknowledged()) {
            acknowledged.add(answer.body());
            counts.add("portfolio snapshots acknowledged", 1);
        }
    }

    /** Checks that each is listed once, and has the totals that it was acknowledged with. */
    void audit() {
        List<String> names = client.list(PORTFOLIO, "/portfolio/snapshots").stream()
                .map(snapshot -> snapshot.get("name").asText())
                .toList();
        for (JsonNode taken : acknowledged) {
            String name = taken.get("name").asText();
            assertThat(names).containsOnlyOnce(name);
            JsonNode stored = client.read(
                    PORTFOLIO, "/portfolio/snapshots/" + taken.get("id").asText());
            for (String total : List.of("/summary/projectCount", "/summary/effortPm")) {
                assertThat(stored.requiredAt(total).asDouble())
                        .as("%s of the snapshot %s", total, name)
                        .isEqualTo(taken.requiredAt(total).asDouble());
            }
        }
    }
}
