package dev.cocomo.system.contract;

import static dev.cocomo.system.harness.Product.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cocomo.system.harness.Product;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Sends every example of the OpenAPI document. They change the default model and the settings, so the server cannot be shared. */
public final class ApiExamples {
    private final Product product;
    private final Map<String, JsonNode> unsent = new HashMap<>();
    private final List<String> refusals = new ArrayList<>();

    private ApiExamples(Product product) throws IOException {
        this.product = product;
        BreakingChanges.routes(Documents.parse(
                        product.api().basePath("/q").get("/openapi").asString()))
                .forEach((name, route) -> {
                    if (route.has("requestBody")) {
                        unsent.put(name.replace("/api/v1", ""), route.at("/requestBody/content"));
                    }
                });
    }

    public static void assertAreAccepted(Product product) throws IOException {
        ApiExamples examples = new ApiExamples(product);
        examples.createProjects();
        examples.sendThePlainOnes("/portfolio/(?!settings|.*/undo).*");
        examples.undoTheScenario();
        examples.track();
        examples.calibrate();
        examples.sendThePlainOnes(".*");
        assertThat(examples.refusals).isEmpty();
    }

    private void createProjects() {
        for (String id : List.of("billing", "kiosk")) {
            body(unsent.get("PUT /projects/{}")).put("/projects/" + id).then().statusCode(201);
            product.api()
                    .body(Map.of("startDate", LocalDate.now().plusMonths(3).toString()))
                    .patch("/projects/" + id);
            eventually(
                    () -> product.api().get("/portfolio/projects/" + id).then().body("revision", equalTo(2)));
        }
    }

    /** It is refused until the projects have answered the applying. */
    private void undoTheScenario() {
        JsonNode content = unsent.remove("POST /portfolio/saved-scenarios/{}/undo");
        eventually(() -> body(content)
                .post("/portfolio/saved-scenarios/documented/undo")
                .then()
                .statusCode(202));
    }

    /** Events and webhooks are answered with 2xx even if they can never apply, so this looks for their effect. */
    private void track() {
        String secret = example(unsent.get("PUT /tracker-connections/{}"))
                .path("secret")
                .asText();
        send("PUT /tracker-connections/{}");
        send("POST /events");
        send("POST /webhooks/{}", request -> request.auth().preemptive().basic("any", secret));
        eventually(() -> {
            product.api().get("/projects/billing/work-items").then().body("items.item.id", hasItem("BILL-7"));
            product.api()
                    .get("/tracker-connections/documented/deliveries")
                    .then()
                    .body("items[0].outcome", equalTo("applied"));
        });
        product.api().get("/dead-letters/estimation").then().body("items", empty());

        String snapshot = send("POST /projects/{}/snapshots").path("id");
        ((ObjectNode) example(unsent.get("PUT /projects/{}/progress/baseline"))).put("snapshot", snapshot);
        send("POST /projects/{}/code-counts", request -> request.queryParam("module", "Ledger"));
        send("PUT /projects/{}/progress/baseline");
    }

    private void calibrate() {
        send("PUT /archives/{}");
        send("POST /archives/{}/imports");
        String job = "/calibrations/" + send("POST /archives/{}/calibrations").path("id");
        eventually(() -> product.api().get(job).then().body("status", equalTo("succeeded")));
        body(unsent.remove("POST /calibrations/{}/accept"))
                .post(job + "/accept")
                .then()
                .statusCode(200);
    }

    /** What a shorter path creates, a longer one may need. */
    private void sendThePlainOnes(String paths) {
        unsent.keySet().stream()
                .filter(name -> name.split(" ")[1].matches(paths))
                .sorted(Comparator.comparingInt((String name) -> name.split(" ")[1].length())
                        .thenComparing(Comparator.reverseOrder()))
                .toList()
                .forEach(this::send);
    }

    private Response send(String name) {
        return send(name, request -> request);
    }

    private Response send(String name, UnaryOperator<RequestSpecification> more) {
        String[] verbAndPath = name.replaceFirst("( |/maintenance)/projects/\\{}", "$1/projects/billing")
                .replace("/modules/{}", "/modules/Reports")
                .replace("/models/{}", "/models/payments")
                .replace("{}", "documented")
                .split(" ");
        Response answer = more.apply(body(unsent.remove(name))).request(verbAndPath[0], verbAndPath[1]);
        if (answer.statusCode() / 100 != 2) {
            refusals.add(name + " answers " + answer.asString());
        }
        return answer;
    }

    private RequestSpecification body(JsonNode content) {
        JsonNode example = example(content);
        String text = example.isMissingNode()
                ? product.api()
                        .basePath("")
                        .get(content.findValue("externalValue").asText())
                        .asString()
                : example.isTextual() ? example.asText() : example.toString();
        return product.api().contentType(content.fieldNames().next()).body(text.getBytes(UTF_8));
    }

    private static JsonNode example(JsonNode content) {
        return content.elements().next().path("example");
    }
}
