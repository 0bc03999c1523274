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

    @Test
    void aModuleTakesItsDefaultsToAnotherProjectAndKeepsFollowingThemInItsOwn() {
        String from = newProject("default");
        String to = newProject("default");
        api().body(Map.of("defaults", Map.of("ratings", Map.of("CPLX", "H")))).patch("/projects/" + from);

        api().post("/projects/" + from + "/modules/Core/copy")
                .then()
                .body("project.modules[1].ratings", equalTo(Map.of()));
        for (String verb : List.of("copy", "move")) {
            api().body(Map.of("project", to, "name", verb))
                    .post("/projects/" + from + "/modules/Core/" + verb)
                    .then()
                    .body("project.modules[-1].ratings.CPLX", equalTo("H"));
        }
    }

    @Test
    void patchingTheStageKeepsBothSetsOfRatings() {
        String id = newProject("default");
        api().body(Map.of("name", "Core", "ratings", Map.of("RELY", "VH"), "size", Map.of("newSloc", 10_000)))
                .put("/projects/" + id + "/modules/Core");

        api().body(Map.of("stage", "early-design", "defaults", Map.of("ratings", Map.of("PERS", "H"))))
                .patch("/projects/" + id)
                .then()
                .body("project.modules[0].keptRatings.RELY", equalTo("VH"));
        assertThat(effortOf(id)).isCloseTo(nominalEffort(2.94, 10) * 0.83, within(1e-9));
        api().body(Map.of("stage", "post-architecture")).patch("/projects/" + id);
        assertThat(effortOf(id)).isCloseTo(nominalEffort(2.94, 10) * 1.26, within(1e-9));
        api().body(Map.of("stage", "late")).patch("/projects/" + id).then().statusCode(400);
    }

    private static List<String> names(String project) {
        return read("/projects/" + project).getList("project.modules.name");
    }
}
