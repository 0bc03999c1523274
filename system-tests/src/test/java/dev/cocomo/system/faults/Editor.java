package dev.cocomo.system.faults;

import static dev.cocomo.system.cluster.Service.ESTIMATION;
import static dev.cocomo.system.cluster.Service.PORTFOLIO;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;

/** A user who creates, revises, finishes and deletes projects, and remembers what was acknowledged. */
final class Editor implements Actor {
    /** Older projects are left alone, so that no later write can make up for a lost event. */
    private static final int RECENT = 6;

    private static final int TRACKED = 3;

    private static final class Written {
        final Map<String, Save> sent = new HashMap<>();
        final Map<String, Long> acknowledgedAs = new HashMap<>();
        boolean finishSent;
        boolean deleteSent;
        boolean deleteAcknowledged;
    }

    private final String run;
    private final String prefix;
    private final Client client;
    private final Counts counts;
    private final Random random;
    private final Map<String, Written> projects = new LinkedHashMap<>();
    private final List<String> tracked = new ArrayList<>();
    private final List<String> created = new CopyOnWriteArrayList<>();
    private int saves;

    Editor(String run, String name, Client client, Counts counts, Random random) {
        this.run = run;
        this.prefix = run + "-" + name + "-";
        this.client = client;
        this.counts = counts;
        this.random = random;
    }

    /** Projects for a tracker to change too. They are never finished or deleted. */
    List<String> createTracked() {
        for (int n = 0; n < TRACKED; n++) {
            String id = prefix + "tracked-" + n;
            assertThat(save(id, false)).as("%s is created", id).isTrue();
            tracked.add(id);
        }
        return tracked;
    }

    /** One of the latest projects that were acknowledged. Any thread may ask. */
    Optional<String> recent(Random chooser) {
        int size = created.size();
        int back = chooser.nextInt(RECENT);
        return back < size ? Optional.of(created.get(size - 1 - back)) : Optional.empty();
    }

    @Override
    public void act() {
        int choice = random.nextInt(100);
        String id =
                recent(random).filter(each -> !projects.get(each).deleteSent).orElse(null);
        if (choice < 15) {
            save(tracked.get(random.nextInt(tracked.size())), false);
        } else if (choice < 50 || id == null) {
            create();
        } else if (choice < 92 || projects.get(id).finishSent) {
            save(id, choice >= 82);
        } else {
            delete(id);
        }
    }

    /** Returns whether it was acknowledged. */
    boolean create() {
        String id = prefix + projects.size();
        return save(id, false) && created.add(id);
    }

    void checkThatThePortfolioHasTheLatest() {
        client.read(PORTFOLIO, "/portfolio/projects/" + created.get(created.size() - 1));
    }

    private boolean save(String id, boolean finish) {
        Written written = projects.computeIfAbsent(id, unused -> new Written());
        written.finishSent |= finish;
        Save save = new Save(
                run,
                prefix + "save-" + saves++,
                2_000 + random.nextInt(200_000),
                5_000 + random.nextInt(5_000),
                written.finishSent ? 10 + random.nextInt(900) : 0);
        written.sent.put(save.name(), save);
        // A caller who is in doubt sends it again, and so now and then does one who is not.
        boolean twice = random.nextInt(10) == 0;
        if (!put(id, save, written) || twice) {
            counts.add("project saves sent twice", 1);
            put(id, save, written);
        }
        boolean acknowledged = written.acknowledgedAs.containsKey(save.name());
        counts.add(acknowledged ? "project saves acknowledged" : "project saves not acknowledged", 1);
        return acknowledged;
    }

    private boolean put(String id, Save save, Written written) {
        Client.Answer answer = client.call(ESTIMATION, "PUT", "/projects/" + id, save.json());
        if (answer.acknowledged()) {
            written.acknowledgedAs.putIfAbsent(
                    save.name(), answer.body().get("revision").asLong());
        }
        return answer.acknowledged();
    }

    private void delete(String id) {
        Written written = projects.get(id);
        written.deleteSent = true;
        written.deleteAcknowledged =
                client.call(ESTIMATION, "DELETE", "/projects/" + id, "").acknowledged();
        counts.add("project deletions acknowledged", written.deleteAcknowledged ? 1 : 0);
    }

    /** Checks each project's history against what was sent, and returns the newest save of each project that is left. */
    Map<String, Save> audit() {
        Map<String, Save> live = new HashMap<>();
        projects.forEach((id, written) -> {
            boolean exists =
                    client.call(ESTIMATION, "GET", "/projects/" + id, "").status() != 404;
            if (exists) {
                assertThat(written.deleteAcknowledged)
                        .as("%s is back after its deletion", id)
                        .isFalse();
            } else if (!written.deleteSent) {
                assertThat(written.acknowledgedAs)
                        .as("acknowledged saves of %s, which is lost", id)
                        .isEmpty();
                return;
            }
            List<JsonNode> revisions = client.list(ESTIMATION, "/projects/" + id + "/revisions");
            auditHistory(id, written, revisions);
            if (exists) {
                live.put(id, written.sent.get(revisions.get(0).get("name").asText()));
            }
        });
        return live;
    }

    private void auditHistory(String id, Written written, List<JsonNode> newestFirst) {
        Map<String, Long> found = new HashMap<>();
        long before = Long.MAX_VALUE;
        for (JsonNode revision : newestFirst) {
            long number = revision.get("revision").asLong();
            // There may be gaps, since old revisions that a tracker made are thinned.
            assertThat(number).as("a revision's number in %s", id).isLessThan(before);
            before = number;
            if (revision.hasNonNull("name")
                    && revision.at("/change/cause").asText().equalsIgnoreCase("user")) {
                String name = revision.get("name").asText();
                assertThat(found.put(name, number))
                        .as("a second revision for %s", name)
                        .isNull();
            }
        }
        assertThat(written.sent.keySet()).as("the saves sent to %s", id).containsAll(found.keySet());
        written.acknowledgedAs.forEach((name, revision) ->
                // A repeat is answered with the newest revision, which may by then be the tracker's.
                assertThat(found.get(name))
                        .as("the revision of %s made by the acknowledged %s", id, name)
                        .isNotNull()
                        .isBetween(tracked.contains(id) ? 1 : revision, revision));
        counts.add("project saves not acknowledged, yet applied once", found.size() - written.acknowledgedAs.size());
        counts.add("revisions checked", newestFirst.size());
    }
}
