package dev.cocomo.system.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dev.cocomo.system.harness.Product;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the API to its documents. {@code -Dcocomo.api=refresh} also keeps what has been added; see docs/api.md. */
class ApiContractIT {
    private static final String MODE = System.getProperty("cocomo.api", "check");

    private static String served;
    private static JsonNode document;
    private static Map<String, JsonNode> routes;

    @BeforeAll
    static void fetch() throws IOException {
        served = Product.shared().api().basePath("/q").get("/openapi").asString();
        document = Documents.parse(served);
        routes = BreakingChanges.routes(document);
    }

    private static void holdTo(Path promised, String present) throws IOException {
        if (!MODE.equals("overwrite")) {
            assertThat(BreakingChanges.between(Documents.read(promised), Documents.parse(present)))
                    .as("changes that break " + promised + "; see docs/api.md")
                    .isEmpty();
        }
        if (MODE.equals("refresh") || MODE.equals("overwrite")) {
            Files.writeString(promised, present);
        }
    }

    private static List<String> violations(String place, JsonNode schema, JsonNode value) {
        ObjectNode root = JsonNodeFactory.instance.objectNode();
        root.putArray("allOf").add(schema);
        root.set("components", document.path("components"));
        return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(root).validate(value).stream()
                .map(violation -> place + " " + violation)
                .toList();
    }

    @Test
    void noRouteBreaksItsPromise() throws IOException {
        holdTo(Documents.OPEN_API, served);
        // A cluster serves the file, so it must not fall behind.
        assertThat(BreakingChanges.between(document, Documents.read(Documents.OPEN_API)))
                .as("what " + Documents.OPEN_API + " lacks; refresh it as docs/api.md says")
                .isEmpty();
    }

    @Test
    void noEventBreaksItsPromise() throws IOException {
        holdTo(Documents.PROMISED_ASYNC_API, Files.readString(Documents.ASYNC_API));
    }

    @Test
    void referencesResolveAndOperationsHaveNamesOfTheirOwn() {
        assertThat(document.findValuesAsText("$ref"))
                .isNotEmpty()
                .filteredOn(reference -> document.at(reference.substring(1)).isMissingNode())
                .isEmpty();
        assertThat(document.at("/components/securitySchemes/SecurityScheme/type")
                        .asText())
                .isEqualTo("http");
        assertThat(document.findValuesAsText("operationId"))
                .contains("putProject")
                .doesNotHaveDuplicates()
                .hasSize(routes.size());
    }

    @Test
    void thePagesTypesStayOut() {
        assertThat(document.at("/components/schemas").fieldNames())
                .toIterable()
                .contains("Estimate")
                .doesNotContain("Template", "EngineImpl");
    }

    @Test
    void everyBodyHasAnExampleThatFitsItsSchema() {
        List<String> violations = new ArrayList<>();
        routes.forEach((name, route) -> route.at("/requestBody/content").forEach(body -> {
            if (body.has("example")) {
                violations.addAll(violations(name, body.path("schema"), body.path("example")));
            } else if (!body.has("examples")) {
                violations.add(name + " has no example");
            }
        }));

        assertThat(document.findValues("requestBody")).isNotEmpty();
        assertThat(violations).isEmpty();
    }

    /** Sends the document's own examples, and then reads whatever can be read of a project or without an id. */
    @Test
    void answersFitTheirSchemas() throws IOException {
        assertThat(call("PUT /api/v1/projects/{}").statusCode()).isEqualTo(201);
        for (String name : routes.keySet()) {
            if (name.matches(
                    "POST /api/v1/(estimates.*|maintenance/projections|projects/\\{}/(simulations|planning))")) {
                assertThat(call(name).statusCode()).as(name).isEqualTo(200);
            } else if (name.matches("GET /api/v1/(projects/\\{})?[^{]*")
                    && routes.get(name).at("/responses/200/content").has("application/json")) {
                call(name);
            }
        }
        assertThat(call("DELETE /api/v1/projects/{}").statusCode()).isEqualTo(204);
        assertThat(call("GET /api/v1/projects/{}").statusCode()).isEqualTo(404);
    }

    private static Response call(String name) throws IOException {
        JsonNode route = routes.get(name);
        String[] verbAndPath = name.replace("{}", "documented").split(" ");
        Response answer = Product.shared()
                .api()
                .basePath("")
                .body(route.at("/requestBody/content/application~1json/example").toString())
                .request(verbAndPath[0], verbAndPath[1]);
        JsonNode responses = route.path("responses");
        String status = String.valueOf(answer.statusCode());
        String key = answer.statusCode() >= 400 ? "default" : responses.has(status) ? status : "2XX";
        assertThat(responses.has(key)).as(name + " may answer " + status).isTrue();
        if (answer.statusCode() != 204) {
            JsonNode content = SchemaChanges.resolved(document, responses.path(key))
                    .path("content")
                    .path(answer.contentType().split(";")[0]);
            assertThat(content.has("schema"))
                    .as(name + " may answer with " + answer.contentType())
                    .isTrue();
            assertThat(violations(name, content.path("schema"), answer.as(JsonNode.class)))
                    .isEmpty();
        }
        return answer;
    }
}
