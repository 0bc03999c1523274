package dev.cocomo.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.cocomo.system.cluster.Cluster;
import dev.cocomo.system.cluster.Replica;
import dev.cocomo.system.cluster.Service;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.net.http.HttpTimeoutException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** Calls the replicas that run, in turn, and notes each answer that no outage excuses. */
final class Client {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** {@code status} is 0 if the replica was killed before it answered, or none was running. */
    record Answer(int status, JsonNode body) {
        static final Answer NONE = new Answer(0, MissingNode.getInstance());

        boolean acknowledged() {
            return status / 100 == 2;
        }
    }

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final AtomicInteger turn = new AtomicInteger();
    private final List<String> wrongAnswers = new CopyOnWriteArrayList<>();
    private final Cluster cluster;
    private final Counts counts;
    private final Duration hang;

    /** @param hang how long a call may take, which only a hang should pass and a busy machine should not */
    Client(Cluster cluster, Counts counts, Duration hang) {
        this.hang = hang;
        this.cluster = cluster;
        this.counts = counts;
    }

    List<String> wrongAnswers() {
        return wrongAnswers;
    }

    Answer call(Service service, String method, String path, String body) {
        List<Replica> serving =
                cluster.replicas(service).stream().filter(Replica::isServing).toList();
        return serving.isEmpty()
                ? Answer.NONE
                : call(serving.get(Math.floorMod(turn.incrementAndGet(), serving.size())), method, path, body);
    }

    /** Posts a file, which must be taken. */
    void upload(Service service, String path, String type, String file) {
        Answer answer = call(cluster.replicas(service).get(0), "POST", path, type, file);
        assertThat(answer.acknowledged()).as("POST %s: %s", path, answer).isTrue();
    }

    Answer call(Replica replica, String method, String path, String body) {
        return call(replica, method, path, "application/json", body);
    }

    private Answer call(Replica replica, String method, String path, String type, String body) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(replica.url() + "/api/v1" + path))
                .header("Content-Type", type)
                .method(method, body.isEmpty() ? BodyPublishers.noBody() : BodyPublishers.ofString(body))
                .timeout(hang)
                .build();
        String call = method + " " + path + " on " + replica.name();
        long start = System.nanoTime();
        try {
            HttpResponse<String> response = http.send(request, BodyHandlers.ofString());
            judge(call, response, Duration.ofNanos(System.nanoTime() - start));
            return new Answer(response.statusCode(), JSON.readTree(response.body()));
        } catch (HttpTimeoutException e) {
            wrongAnswers.add(call + " had no answer in " + hang.toSeconds() + " s");
        } catch (IOException e) {
            counts.add("calls cut off by a kill", 1);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Answer.NONE;
    }

    private void judge(String call, HttpResponse<String> response, Duration took) {
        int status = response.statusCode();
        String type = response.headers().firstValue("Content-Type").orElse("");
        counts.keepLargest("calls, slowest in ms", took.toMillis());
        if (status == 503 && type.startsWith("application/problem+json")) {
            counts.add("calls answered 503", 1);
            counts.keepLargest("calls answered 503, slowest in ms", took.toMillis());
        } else if (status / 100 != 2 && status != 404) {
            wrongAnswers.add(call + " answered " + status + " " + response.body());
        }
    }

    JsonNode read(Service service, String path) {
        return require(service, "GET", path, "");
    }

    /** The body of the answer to a call that must succeed. */
    JsonNode require(Service service, String method, String path, String body) {
        Answer answer = call(service, method, path, body);
        assertThat(answer.acknowledged()).as("%s %s: %s", method, path, answer).isTrue();
        return answer.body();
    }

    /** The items of every page of a list. */
    List<JsonNode> list(Service service, String path) {
        List<JsonNode> items = new ArrayList<>();
        String after = "";
        while (true) {
            JsonNode page = read(service, path + "?limit=1000" + after);
            page.path("items").forEach(items::add);
            if (!page.hasNonNull("next")) {
                return items;
            }
            after = "&after=" + URLEncoder.encode(page.get("next").asText(), StandardCharsets.UTF_8);
        }
    }
}
