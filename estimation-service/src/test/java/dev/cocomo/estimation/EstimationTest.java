package dev.cocomo.estimation;

import dev.cocomo.testkit.ServiceTest;
import io.restassured.path.json.JsonPath;
import java.util.List;
import java.util.Map;

/** Steps that the tests of projects and models share. */
public abstract class EstimationTest extends ServiceTest {

    /** The effort equation with every rating Nominal, worked here and not by the code under test. */
    protected static double nominalEffort(double a, double ksloc) {
        return a * Math.pow(ksloc, 0.91 + 0.1897);
    }

    protected static Map<String, Object> module(String name, int sloc) {
        return Map.of("name", name, "laborRate", 1000, "size", Map.of("newSloc", sloc));
    }

    /** Stores a project of one module of 10,000 lines, called Core, and returns its id. */
    protected static String newProject(String model) {
        String id = uniqueId("project");
        api().body(Map.of("name", "Sample", "model", model, "modules", List.of(module("Core", 10_000))))
                .put("/projects/" + id)
                .then()
                .statusCode(201);
        return id;
    }

    protected static String newModel(double a) {
        String id = uniqueId("model");
        api().body(Map.of("id", id, "from", "cocomo-ii-2000", "parameters", Map.of("a", a)))
                .post("/models")
                .then()
                .statusCode(201);
        return id;
    }

    protected static JsonPath read(String path) {
        return api().get(path).then().statusCode(200).extract().jsonPath();
    }

    protected static double effortOf(String project) {
        return read("/projects/" + project).getDouble("estimate.mostLikely.effortPm");
    }

    protected static void makeDefault(String model) {
        api().body(Map.of("model", model)).put("/default-model").then().statusCode(200);
    }
}
