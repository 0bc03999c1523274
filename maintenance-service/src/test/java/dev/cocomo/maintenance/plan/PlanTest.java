package dev.cocomo.maintenance.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.startsWith;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.events.Change;
import dev.cocomo.events.Event;
import dev.cocomo.events.ModelState;
import dev.cocomo.events.ProjectState;
import dev.cocomo.formats.json.Json;
import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.tracking.Tracking;
import dev.cocomo.testkit.Kafka;
import dev.cocomo.testkit.ServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PlanTest extends ServiceTest {
    private static final String PLAN = "{\"years\": 3, \"addedPercent\": 5, \"modifiedPercent\": 10}";
    private static final Change CHANGE = new Change("test", Instant.EPOCH, Change.Cause.USER, "Saved");

    private final String id = uniqueId("shop");
    private final String path = "/maintenance/projects/" + id;

    private static double firstYearPm(double ksloc) {
        return 2.94 * Math.pow(ksloc * 0.15 * 1.12, 1.0997);
    }

    private static Project project(String module, double sloc) {
        return Project.of("Shop", ProjectModule.of(module, sloc).withLaborRate(1000));
    }

    private static void publish(Event event) {
        kafka().sendEvent(event.topic(), event.type(), event.key(), Json.text(event.data()));
    }

    private Tracking tracking = Tracking.NONE;

    private void publish(long revision, @Nullable Project project, Model model) {
        Estimate estimate = project == null ? null : Estimator.estimate(project, model);
        publish(new ProjectState(
                        id,
                        revision,
                        project == null,
                        CHANGE,
                        project,
                        estimate,
                        tracking,
                        ProjectState.Recalibration.NONE)
                .toEvent());
    }

    private void publish(long revision, @Nullable Project project) {
        publish(revision, project, Models.cocomo2000());
    }

    private JsonNode lastPublished() {
        List<Kafka.Published> events = kafka().read("cocomo.maintenance", id);
        assertThat(events).isNotEmpty();
        return events.get(events.size() - 1).json();
    }

    private void assertPublishedFirstYear(double effortPm) {
        eventually(() ->
                assertThat(lastPublished().at("/years/0/effortPm").asDouble()).isCloseTo(effortPm, within(1e-9)));
    }

    private void savePlan(String plan) {
        eventually(() -> api().body(plan).put(path).then().statusCode(201));
    }

    @Test
    void projectsThePublishedExampleWithoutStoringIt() {
        api().body("""
                        {"project": {"name": "P", "modules": [{"name": "M", "size": {"newSloc": 9999999}}]},
                         "plan": {"years": 1, "addedPercent": 20, "modifiedPercent": 20, "su": 30, "unfm": 0.4}}""").post("/maintenance/projections").then().body("years[0].effortPm", closeTo(30_454.94, 0.005));
    }

    @Test
    void aPlanFollowsItsProjectAndModelAndIgnoresReplays() {
        publish(1, project("Stock", 100_000));
        savePlan(PLAN);
        assertPublishedFirstYear(firstYearPm(100));

        publish(3, project("Stock", 200_000));
        publish(2, project("Stock", 5));
        assertPublishedFirstYear(firstYearPm(200));

        // The estimate's event can overtake the model's.
        Model doubled = Model.of(
                id,
                "Doubled",
                Models.cocomo2000().parameters().toBuilder().a(5.88).build());
        publish(4, project("Stock", 200_000), doubled);
        publish(new ModelState(doubled, CHANGE, null).toEvent());
        assertPublishedFirstYear(2 * firstYearPm(200));
        api().get(path)
                .then()
                .header("ETag", "\"1\"")
                .body("projectRevision", equalTo(4))
                .body("projection.model.id", equalTo(id));
    }

    @Test
    void aPlanGoesAndComesBackWithItsProject() {
        publish(1, project("Stock", 100_000));
        savePlan("{\"addedPercent\": 5, \"modifiedPercent\": 10, \"modules\": [{\"name\": \"Stock\", \"su\": 50}]}");

        publish(2, null);
        eventually(() -> assertThat(lastPublished().path("deleted").asBoolean()).isTrue());
        api().get(path).then().statusCode(404);

        publish(3, project("Renamed", 100_000));
        assertPublishedFirstYear(firstYearPm(100));
        api().get(path).then().body("projection.warnings", hasItem(containsString("no module \"Stock\"")));
    }

    @Test
    void aNewProjectUnderADeletedIdHasNoPlanAndEachIsRestoredWithItsOwn() {
        publish(1, project("Stock", 100_000));
        savePlan(PLAN);
        assertPublishedFirstYear(firstYearPm(100));

        // Compaction may have removed the deletion.
        tracking = Tracking.ofNewLife(3);
        publish(3, project("Other", 50_000));
        eventually(() -> assertThat(lastPublished().path("deleted").asBoolean()).isTrue());
        api().get(path).then().statusCode(404);
        savePlan("{\"years\": 7}");

        tracking = Tracking.NONE;
        publish(4, project("Stock", 100_000));
        assertPublishedFirstYear(firstYearPm(100));
        api().get(path).then().body("plan.years", equalTo(3));

        tracking = Tracking.ofNewLife(3);
        publish(5, project("Other", 50_000));
        eventually(() -> api().get(path).then().body("plan.years", equalTo(7)));
    }

    @Test
    void aModulesPlanIsKeptBesideTheProjects() {
        publish(1, project("Stock", 10_000), Models.cocomo2000());
        savePlan(PLAN);

        api().body("{\"years\": 7, \"module\": \"Stock\"}")
                .put(path)
                .then()
                .statusCode(201)
                .body("projection.years.size()", equalTo(7));
        api().get(path).then().body("plan.years", equalTo(3)).body("projection.years.size()", equalTo(3));
        api().delete(path).then().statusCode(204);
        api().get(path).then().statusCode(404);
        api().get(path + "?module=Stock").then().body("projection.years.size()", equalTo(7));
        api().delete(path + "?module=Stock").then().statusCode(204);
        api().get(path + "?module=Stock").then().statusCode(404);
    }

    @Test
    void aPlanKeepsToARenamedModule() {
        publish(1, project("Stock", 100_000));
        savePlan("{\"addedPercent\": 5, \"module\": \"Stock\", \"modules\": [{\"name\": \"Stock\", \"su\": 50}]}");
        double effortPm = api().get(path).path("projection.maintenance.effortPm");

        tracking = new Tracking(Map.of(), null, Map.of("Stock", "Store"), null);
        publish(2, project("Store", 100_000));

        eventually(() -> api().get(path)
                .then()
                .body("plan.module", equalTo("Store"))
                .body("plan.modules[0].name", equalTo("Store"))
                .body("projection.maintenance.effortPm", equalTo(effortPm)));
    }

    @Test
    void editsAreConditionalAndABadOneChangesNothing() {
        publish(1, project("Stock", 100_000));
        savePlan(PLAN);

        api().body(PLAN).put(path).then().statusCode(200).body("revision", equalTo(1));
        api().header("If-Match", "\"7\"")
                .body("{\"years\": 9}")
                .put(path)
                .then()
                .statusCode(412);
        api().body("{\"ratings\": {\"MODP\": \"H\"}}")
                .put(path)
                .then()
                .statusCode(400)
                .body(containsString("PMAT"));
        api().body("{\"module\": \"Stok\"}")
                .put(path)
                .then()
                .statusCode(400)
                .body(containsString("did you mean Stock?"));
        api().body("{\"years\": 30}").post(path + "/projections").then().body("years.size()", equalTo(30));
        api().get("/maintenance/projects?limit=1000")
                .then()
                .body("items.find { it.id == '" + id + "' }.years", equalTo(3));
        api().get(path + "/years.csv").then().body(startsWith("year,baseSloc")).body(containsString("\n3,110250,"));

        api().header("If-Match", "\"1\"").delete(path).then().statusCode(204);
        api().get(path).then().statusCode(404);
        eventually(() -> assertThat(lastPublished().path("deleted").asBoolean()).isTrue());
        api().body(PLAN).put(path).then().statusCode(201).body("revision", equalTo(3));
    }

    @Test
    void thereIsNoPlanWithoutAProject() {
        api().body(PLAN).put(path).then().statusCode(404);
    }

    @Test
    void aClocComparisonGivesAYearsLines() {
        api().body("""
                        {"header": {"cloc_version": "2.11"}, "same": {"Java": {"code": 9000}}, "removed": {"Java": {"code": 77}},
                         "added": {"Java": {"code": 300}, "Markdown": {"code": 50}}, "modified": {"Java": {"code": 700}}}""")
                .post("/maintenance/changes?months=6")
                .then()
                .body("addedSloc", equalTo(600.0))
                .body("modifiedSloc", equalTo(1400.0))
                .body("notes", hasItem(containsString("Markdown")));
    }
}
