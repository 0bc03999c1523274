package dev.cocomo.estimation.tracking;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import dev.cocomo.events.ProjectChange;
import dev.cocomo.testkit.ServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The exports here are invented, in the shapes that the trackers document. */
@QuarkusTest
class ResyncsTest extends ServiceTest {
    private final String id = uniqueId("resynced");

    private void connect(String tracker, String source, String more) {
        api().body("{\"name\": \"P\", \"modules\": [{\"name\": \"A\", \"size\": {\"slocPerPoint\": 10}}]}")
                .put("/projects/" + id);
        api().body(
                        "{'tracker': '%s', 'secret': 'a-secret-for-tests', 'mapping': {'projects': {'%s': '%s'}, 'modules': {'api': 'A'} %s}}"
                                .formatted(tracker, source, id, more)
                                .replace('\'', '"'))
                .put("/tracker-connections/" + id)
                .then()
                .statusCode(200);
    }

    private ValidatableResponse resync(String export, String query) {
        return api().contentType("application/octet-stream")
                .body(export.replace('\'', '"').getBytes(UTF_8))
                .post("/tracker-connections/" + id + "/resyncs" + query)
                .then();
    }

    private static String azureRows(int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(i -> i + ",New,1,api\n")
                .collect(Collectors.joining("", "ID,State,Effort,Tags\n", ""));
    }

    /** Each has 8 points in module A, of which 3 are done, and an issue that must not count. */
    static Stream<Arguments> exports() {
        String points = ", 'pointsField': 'customfield_1'";
        String labels = ", 'sizeLabels': {'S': 3, 'M': 5}";
        return Stream.of(
                Arguments.of("jira", "BILL", points, """
                        Summary,Issue key,Issue id,Parent id,Status,Resolution,Labels,Labels,Custom field (Story Points),Σ Time Spent
                        Epic,BILL-1,101,,In Progress,,x,api,8.0,3600
                        "Story, small",BILL-2,102,101,Done,Done,api,,3.0,
                        Twice,BILL-3,103,,Done,Duplicate,api,,5.0,
                        Other,SHOP-1,104,,Done,,api,,5.0,"""),
                Arguments.of("jira", "BILL", points, """
                        {'total': 2, 'issues': [{'id': '1', 'key': 'BILL-1', 'fields': {'customfield_1': 5, 'labels': ['api'], 'status': {'name': 'Open'}}}]}
                        {'total': 2, 'issues': [{'id': '2', 'key': 'BILL-2', 'fields': {'customfield_1': 3, 'components': [{'name': 'API'}],
                          'status': {'name': 'Fertig', 'statusCategory': {'key': 'done'}}}}]}"""),
                Arguments.of("github", "o/r", labels, """
                        [{'number': 1, 'state': 'OPEN', 'labels': [{'name': 'api'}, {'name': 'M'}], 'url': 'https://github.com/o/r/issues/1'},
                         {'number': 2, 'state': 'CLOSED', 'stateReason': 'COMPLETED', 'labels': [{'name': 'api'}, {'name': 'S'}]},
                         {'number': 3, 'state': 'CLOSED', 'stateReason': 'NOT_PLANNED', 'labels': [{'name': 'S'}]}]
                        [{'number': 4, 'state': 'open', 'labels': [{'name': 'S'}], 'pull_request': {}}]"""),
                Arguments.of("gitlab", "g/s/p", "", """
                        Title,Issue ID,URL,State,Weight,Labels,Time Spent
                        One,1,https://gitlab.example/g/s/p/-/issues/1,Open,5,"ui,api",0
                        Two,2,https://gitlab.example/g/s/p/-/issues/2,Closed,3,api,0
                        Else,2,https://gitlab.example/g/other/-/issues/2,Closed,3,api,0"""),
                Arguments.of("gitlab", "g/p", "", """
                        [{'iid': 1, 'state': 'opened', 'weight': 5, 'labels': ['api']}, {'iid': 2, 'state': 'closed', 'weight': 3, 'labels': ['api']},
                         {'iid': 3, 'state': 'closed', 'weight': 3, 'moved_to_id': 9}]"""),
                Arguments.of("azure-devops", "Shop", "", """
                        ID;Work Item Type;State;Area Path;Story Points;Parent
                        1;User Story;Active;Shop\\API\\Orders;5,0;
                        2;User Story;Closed;Shop\\API;3,0;
                        3;User Story;Removed;Shop\\API;3,0;"""));
    }

    @ParameterizedTest
    @MethodSource("exports")
    void loadsEachTrackersExport(String tracker, String source, String mapping, String export) {
        connect(tracker, source, mapping);

        resync(export, "").statusCode(200).body("points", closeTo(8, 0));

        api().get("/projects/" + id)
                .then()
                .body("estimate.sloc", closeTo(80, 0))
                .body("tracking.progress.pointsDone", closeTo(3, 0))
                .body("tracking.progress.hoursSpent", closeTo(0, 0));
    }

    @Test
    void anExportPastTheLimitIsTooLarge() {
        String issue = "{\"id\": 1, \"key\": \"A-1\", \"fields\": {}}";

        api().body("[" + (issue + ",").repeat(200_000) + issue + "]")
                .post("/forecasts")
                .then()
                .statusCode(413)
                .body("detail", containsString("200,000 issues"));
    }

    @Test
    void skipsARowOfSumsAndSaysWhatTheMappingLeftOver() {
        connect("azure-devops", "Shop", "");

        resync("Title,ID,State,Effort,Tags\nTotal,1,Ｄｏｎｅ,3,api\nB,2,Parked,5,ui\nTotal,3,,8,", "")
                .body("points", closeTo(8, 0))
                .body(
                        "notes",
                        contains(
                                "Row 4 is a total and was skipped.",
                                "No module is mapped for 1 of the 2 issues with points, so those add no lines.",
                                "These states count as not done: 'Parked'."));
    }

    @Test
    void removesWhatTheExportLacksUnlessThatLooksLikeAMistake() {
        connect("azure-devops", "Shop", "");
        resync(azureRows(0, 100), "").statusCode(200);

        resync(azureRows(0, 90), "").body("removed", equalTo(10)).body("items", equalTo(90));
        resync(azureRows(0, 5), "").statusCode(409).body("detail", containsString("lacks 85 of the 90"));
        resync(azureRows(0, 90) + "90,New,many,api", "")
                .statusCode(400)
                .body("detail", containsString("row 92, column Effort"));
        resync(azureRows(200, 205), "?partial=true").body("items", equalTo(95));
        resync(azureRows(0, 60), "?exportedAt=2020-01-01T00:00:00Z").body("items", equalTo(95));
        resync(azureRows(0, 5), "?force=true").body("items", equalTo(5));
        api().get("/tracker-connections/" + id + "/resyncs/latest").then().body("result.removed", equalTo(90));
    }

    @Test
    void holdsFiftyThousandItemsAndNoMore() {
        connect("azure-devops", "Shop", "");

        resync(azureRows(0, 50_001), "").statusCode(413);
        resync(azureRows(0, 50_000), "").statusCode(200).body("items", equalTo(50_000));
        kafka().sendEvent("cocomo.project-changes", ProjectChange.WORK_ITEM_CHANGED, id, "{\"id\": \"one-more\"}");
        kafka().sendEvent(
                        "cocomo.project-changes",
                        ProjectChange.WORK_ITEM_CHANGED,
                        id,
                        "{\"id\": \"" + id + ":shop:7\", \"module\": \"A\", \"points\": 2}");

        eventually(() -> api().get("/projects/" + id).then().body("estimate.sloc", closeTo(500_010, 0)));
        eventually(() -> api().get("/dead-letters/estimation").then().body(containsString("50,000 live items")));
    }
}
