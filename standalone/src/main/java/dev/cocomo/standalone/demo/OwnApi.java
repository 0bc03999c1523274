package dev.cocomo.standalone.demo;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.formats.json.Json;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.kit.retry.Retry;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Predicate;

/** A client of the server that it runs in. */
final class OwnApi {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final String base;

    OwnApi(String url) {
        base = url + "/api/v1";
    }

    JsonNode get(String path) {
        return send("GET", path, "application/json", new byte[0]);
    }

    JsonNode put(String path, Object body) {
        return send("PUT", path, "application/json", Json.write(body));
    }

    JsonNode post(String path, Object body) {
        return send("POST", path, "application/json", Json.write(body));
    }

    /** Reads until an event has had its effect. */
    JsonNode await(String path, Predicate<JsonNode> arrived) {
        return Retry.awaiting(PATIENCE, () -> Optional.of(get(path)).filter(arrived))
                .orElseThrow(() -> stopped(path + " did not catch up"));
    }

    JsonNode send(String method, String path, String type, byte[] body) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(base + path))
                .timeout(PATIENCE)
                .header("Content-Type", type)
                .method(method, BodyPublishers.ofByteArray(body))
                .build();
        try {
            HttpResponse<byte[]> response = http.send(request, BodyHandlers.ofByteArray());
            if (response.statusCode() >= 300) {
                throw stopped(method + " " + path + " answered " + new String(response.body(), StandardCharsets.UTF_8));
            }
            return Json.tree(response.body());
        } catch (IOException e) {
            throw stopped(method + " " + path + " failed with " + e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw stopped("the server is stopping");
        }
    }

    static RefusedException stopped(String cause) {
        return RefusedException.unavailable(
                "The demo is only partly loaded; load it again to carry on. Cause: " + cause);
    }
}
