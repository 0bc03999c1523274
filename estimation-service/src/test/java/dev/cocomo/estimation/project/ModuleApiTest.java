package dev.cocomo.estimation.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;

import dev.cocomo.estimation.EstimationTest;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ModuleApiTest extends EstimationTest {

    @Test
    void addsRenamesCopiesReordersAndClears() {
        String id = newProject("default");
        String modules = "/projects/" + id + "/modules";

        api().body(module("UI / web", 5000)).post(modules + "?position=0");
        api().body(module("Screens", 6000)).put(modules + "/{name}", "UI / web");
        api().post(modules + "/Core/copy");
        api().body(Map.of("position", 2)).post(modules + "/Screens/move");

        assertThat(names(id)).containsExactly("Core", "Core (2)", "Screens");
        assertThat(effortOf(id)).isCloseTo(nominalEffort(2.94, 26), within(1e-9));
        api().delete(modules + "/Core").then().body("project.modules.name", contains("Core (2)", "Screens"));
        api().delete(modules).then().body("project.modules", empty()).body("estimate.sloc", equalTo(0.0));
    }

    @Test
    void refusesADuplicateNameAndSuggestsForAnUnknownOne() {
        String modules = "/projects/" + newProject("default") + "/modules";

        api().body(module("Core", 1)).post(modules).then().statusCode(409);
        api().delete(modules + "/Cor").then().statusCode(404).body("detail", containsString("did you mean Core?"));
    }

    @Test
    void movesAModuleToAnotherProject() {
        String from = newProject("default");
        String to = newProject("default");

        api().body(Map.of("project", to, "name", "Arrived"))
                .post("/projects/" + from + "/modules/Core/move")
                .then()
                .body("id", equalTo(to));

        assertThat(names(from)).isEmpty();
        assertThat(names(to)).containsExactly("Core", "Arrived");
    }

    @Test
    void aMoveThatTheReceiverRefusesLeavesTheModuleWhereItWas() {
        String from = newProject("default");
        String to = newProject("default");
        api().body(module("Core", 777)).put("/projects/" + to + "/modules/Core");

        api().body(Map.of("project", to))
                .post("/projects/" + from + "/modules/Core/move")
                .then()
                .statusCode(409);
        api().body(Map.of("project", "nowhere"))
                .post("/projects/" + from + "/modules/Core/move")
                .then()
                .statusCode(404);

        assertThat(names(from)).containsExactly("Core");
    }

    private static List<String> names(String project) {
        return read("/projects/" + project).getList("project.modules.name");
    }
}
