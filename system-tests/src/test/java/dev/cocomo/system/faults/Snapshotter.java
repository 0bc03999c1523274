package dev.cocomo.system.faults;

import static dev.cocomo.system.cluster.Service.PORTFOLIO;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.client.MongoCollection;
import dev.cocomo.system.cluster.Replica;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.bson.Document;

/** A user who takes portfolio snapshots. */
final class Snapshotter implements Actor {
    private static final String PATH = "/portfolio/snapshots";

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
    public synchronized void act() {
        note(client.call(PORTFOLIO, "POST", PATH, nextRequest()));
    }

    /**
     * Kills a replica as soon as it notes in the store that it is writing a snapshot's rows. Returns whether the note
     * outlived it, which shows that it died in the middle. No other snapshot is taken meanwhile.
     */
    synchronized boolean cutOff(Replica replica, String mongodb, Killer killer) {
        try (MongoClient store = MongoClients.create(mongodb)) {
            MongoCollection<Document> notes =
                    store.getDatabase("cocomo_portfolio").getCollection("loose_snapshot_rows");
            long before = notes.countDocuments();
            String request = nextRequest();
            CompletableFuture<Client.Answer> answer = Load.inThread(() -> client.call(replica, "POST", PATH, request));
            while (!answer.isDone() && notes.countDocuments() == before) {
                Thread.yield();
            }
            if (!answer.isDone()) {
                killer.killAndRestart(List.of(replica));
            }
            note(answer.join());
            return answer.join().status() == 0 && notes.countDocuments() > before;
        }
    }

    private String nextRequest() {
        return "{\"name\": \"" + run + "-" + sent++ + "\"}";
    }

    private void note(Client.Answer answer) {
        if (answer.acknowledged()) {
            acknowledged.add(answer.body());
            counts.add("portfolio snapshots acknowledged", 1);
        }
    }

    /** Checks that each is listed once, and has the totals that it was acknowledged with, and that none lacks rows. */
    void audit() {
        List<String> names = new ArrayList<>();
        for (JsonNode listed : client.list(PORTFOLIO, PATH)) {
            names.add(listed.get("name").asText());
            JsonNode ofRows = client.read(
                    PORTFOLIO, "/portfolio?snapshot=" + listed.get("id").asText());
            assertThat(ofRows.required("projectCount"))
                    .as("the rows of the snapshot %s", listed.get("name"))
                    .isEqualTo(listed.requiredAt("/summary/projectCount"));
        }
        for (JsonNode taken : acknowledged) {
            String name = taken.get("name").asText();
            assertThat(names).containsOnlyOnce(name);
            JsonNode stored =
                    client.read(PORTFOLIO, PATH + "/" + taken.get("id").asText());
            for (String total : List.of("/summary/projectCount", "/summary/effortPm")) {
                assertThat(stored.requiredAt(total).asDouble())
                        .as("%s of the snapshot %s", total, name)
                        .isEqualTo(taken.requiredAt(total).asDouble());
            }
        }
    }
}
