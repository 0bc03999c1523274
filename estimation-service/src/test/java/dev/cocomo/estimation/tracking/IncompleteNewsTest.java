package dev.cocomo.estimation.tracking;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasSize;

import com.google.common.hash.Hashing;
import dev.cocomo.events.ProjectChange;
import dev.cocomo.testkit.ServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Invented exports and webhooks that are partial, late, or of a source that the backlog knows by another name. */
@QuarkusTest
class IncompleteNewsTest extends ServiceTest {
    private static final String SECRET = "a-secret-for-tests";
    private static final String POINTS = "'pointsField': 'customfield_2'";
    private static final String SIZES = "'sizeLabels': {'L': 8, 'M': 3}";

    private final String id = uniqueId("news");
    private String project = id;

    private static byte[] bytes(String text) {
        return text.replace('\'', '"').getBytes(UTF_8);
    }

    private void connect(String connection, String tracker, String source, String more) {
        if (project.equals(id)) {
            api().body(bytes("{'name': 'P', 'modules': [{'name': 'A', 'size': {'slocPerPoint': 10}}]}"))
                    .put("/projects/" + id);
        }
        api().body(bytes("{'tracker': '%s', 'secret': '%s', 'mapping': {'projects': {'%s': '%s'}, %s}}"
                        .formatted(tracker, SECRET, source, project, more)))
                .put("/tracker-connections/" + connection)
                .then()
                .statusCode(200);
    }

    private ValidatableResponse resync(String connection, String export, String query) {
        return api().contentType("application/octet-stream")
                .body(bytes(export))
                .post("/tracker-connections/" + connection + "/resyncs" + query)
                .then();
    }

    private ValidatableResponse resync(String export) {
        return resync(id, export, "").statusCode(200);
    }

    private ValidatableResponse deliver(String connection, String event, String payload) {
        String signature =
                "sha256=" + Hashing.hmacSha256(SECRET.getBytes(UTF_8)).hashBytes(bytes(payload));
        ValidatableResponse answer = api().header("X-Hub-Signature", signature)
                .header("X-Hub-Signature-256", signature)
                .header("X-GitHub-Event", event)
                .body(bytes(payload))
                .post("/webhooks/" + connection)
                .then();
        eventually(() -> api().get("/tracker-connections/" + connection + "/deliveries")
                .then()
                .body("items[0].outcome", equalTo("applied")));
        return answer;
    }

    private ValidatableResponse jira(String event, String issue) {
        return deliver(id, "", "{'webhookEvent': '%s', 'issue': %s}".formatted(event, issue));
    }

    private static String jiraIssue(int number, String status, String updated, String more) {
        return "{'id': '1%d', 'key': 'PAY-%d', 'fields': {'status': {'name': '%s'}, 'updated': '%s:00.000+0000', %s}}"
                .formatted(number, number, status, updated, more);
    }

    private static String gitHubIssue(String repository, int number, String label, String more) {
        return "{'number': %d, 'state': 'open', 'labels': ['%s'], 'url': 'https://github.com/%s/issues/%d' %s}"
                .formatted(number, label, repository, number, more);
    }

    private void gitHub(String connection, String repository, String action, String issue) {
        deliver(
                connection,
                "issues",
                "{'action': '%s', 'repository': {'full_name': '%s'}, 'label': {'name': 'L'}, 'issue': %s}"
                        .formatted(action, repository, issue));
    }

    private void awaitTotals(double points, double done, double hours) {
        eventually(() -> api().get("/projects/" + project + "/progress")
                .then()
                .body("progress.points", closeTo(points, 1e-9))
                .body("progress.pointsDone", closeTo(done, 1e-9))
                .body("progress.hoursSpent", closeTo(hours, 1e-9)));
    }

    private ValidatableResponse items() {
        return api().get("/projects/" + project + "/work-items").then();
    }

    @Test
    void takesJirasWorklogEventsAndTheBareIssuesOfItsAutomation() {
        connect(id, "jira", "PAY", POINTS);

        jira(
                "jira:worklog_updated",
                jiraIssue(1, "Cancelled", "2025-03-01T10:00", "'timespent': 7200, 'customfield_2': 5"));
        deliver(
                id,
                "",
                jiraIssue(
                        2,
                        "Done",
                        "2025-03-02T10:00",
                        "'created': '2025-01-05T10:00:00.000+0000', 'customfield_2': 3"));

        awaitTotals(3, 3, 2);
        items().body("items.item.created", hasItem("2025-01-05")).body("items.item.resolved", hasItem("2025-03-02"));
    }

    @Test
    void keepsThePointsAndSaysSoWhenTheirFieldIsWronglyNamed() {
        connect(id, "jira", "PAY", POINTS);
        resync(
                "Issue key,Issue id,Status,Updated,Story Points\nPAY-1,11,Open,2025-01-01,8\nPAY-2,12,Open,2025-01-01,2\n");

        jira("jira:issue_updated", jiraIssue(1, "Done", "2025-03-01T10:00", "'customfield_3': 8"))
                .body("warning", containsString("'customfield_2' is missing from PAY-1"));
        jira(
                        "jira:issue_updated",
                        jiraIssue(2, "Open", "2025-03-01T10:00", "'customfield_2': null, 'customfield_3': 2"))
                .body("warning", containsString("numbers in customfield_3"));
        awaitTotals(10, 8, 0);

        jira("jira:issue_updated", jiraIssue(2, "Open", "2025-03-02T10:00", "'customfield_2': null"));
        awaitTotals(8, 8, 0);
    }

    @Test
    void keepsWhatAnExportHasNoColumnFor() {
        connect(id, "jira", "PAY", POINTS + ", 'modules': {'api': 'A'}");
        resync("""
                Issue key,Issue id,Status,Resolution,Parent,Labels,Time Spent,Created,Resolved,Story Points
                PAY-1,11,Open,,,api,,2025-01-01,,8
                PAY-2,12,Closed,Fixed,11,api,3600,2025-01-01,2025-02-01,3
                PAY-3,13,Closed,Duplicate,,,3600,2025-01-01,2025-02-01,5
                """);

        resync("Issue key,Issue id,Status\nPAY-1,11,Open\nPAY-2,12,Closed\nPAY-3,13,Closed\n")
                .body("notes", hasItem("The export gives no points for 3 of its items, which keep what they had."));

        awaitTotals(8, 3, 2);
        api().get("/projects/" + id).then().body("estimate.sloc", closeTo(80, 0));
        items().body("items.item.resolved", hasItem("2025-02-01"));
    }

    @Test
    void followsGitHubsSubIssuesAndKeepsThemThroughAnExportWithoutParents() {
        connect(id, "github", "a/b", SIZES);
        String at = ", 'updated_at': '2025-03-01T10:00:00Z'";
        String export = "[%s, %s]".formatted(gitHubIssue("a/b", 1, "L", ""), gitHubIssue("a/b", 2, "M", ""));
        String link = "{'action': '%%s', 'parent_issue': %s, 'sub_issue': %s}"
                .formatted(gitHubIssue("a/b", 1, "L", at), gitHubIssue("a/b", 2, "M", at));
        resync(export).body("points", closeTo(11, 0));

        deliver(id, "sub_issues", link.formatted("sub_issue_added"));
        awaitTotals(8, 0, 0);
        resync(export).body("points", closeTo(8, 0));
        deliver(id, "sub_issues", link.formatted("parent_issue_removed"));
        awaitTotals(11, 0, 0);
    }

    @Test
    void keepsAProjectBoardsEstimateButNotTheSizeOfARemovedLabel() {
        connect(id, "github", "a/b", SIZES);
        String at = ", 'updated_at': '2025-03-01T10:00:00Z'";
        resync(id, """
                Title\tURL\tStatus\tLabels\tEstimate
                A\thttps://github.com/a/b/issues/1\tTodo\t\t5
                B\thttps://github.com/a/b/issues/2\tTodo\tL\t
                """, "?exportedAt=2025-01-01T00:00:00Z").body("points", closeTo(13, 0));

        gitHub(id, "a/b", "edited", gitHubIssue("a/b", 1, "x", at));
        gitHub(id, "a/b", "unlabeled", gitHubIssue("a/b", 2, "x", at));

        awaitTotals(5, 0, 0);
    }

    @Test
    void countsARenamedRepositoryAndASecondConnectionOnce() {
        String dates = ", 'created_at': '2025-01-01T10:00:00Z', 'updated_at': '2025-0%d-01T10:00:00Z'";
        connect(id, "github", "a/old", SIZES);
        resync("[" + gitHubIssue("a/old", 1, "L", dates.formatted(2)) + "]");
        connect(id, "github", "a/new", SIZES);
        connect(id + "-2", "github", "a/new", SIZES);

        gitHub(id, "a/new", "edited", gitHubIssue("a/new", 1, "M", dates.formatted(3)));
        awaitTotals(3, 0, 0);
        resync(id + "-2", "[" + gitHubIssue("a/new", 1, "L", dates.formatted(4)) + "]", "")
                .body("items", equalTo(1));
        gitHub(id + "-2", "a/new", "opened", gitHubIssue("a/new", 2, "M", dates.formatted(5)));
        gitHub(id, "a/new", "opened", gitHubIssue("a/new", 2, "M", dates.formatted(5)));

        awaitTotals(11, 0, 0);
        items().body("items", hasSize(2));
    }

    @Test
    void doesNotTakeAnotherRepositoryForARenamedOne() {
        connect(id, "github", "a/first", SIZES);
        resync("[" + gitHubIssue("a/first", 1, "L", ", 'created_at': '2024-01-01T10:00:00Z'") + "]");
        connect(id, "github", "a/second", SIZES);

        resync("[" + gitHubIssue("a/second", 1, "M", ", 'created_at': '2025-01-01T10:00:00Z'") + "]")
                .body("points", closeTo(11, 0))
                .body("notes", hasItem(containsString("belong to no mapped source")));
    }

    @Test
    void datesItemsOfTheFirstReleaseAndMergesThoseThatItDoubled() {
        connect(id, "jira", "PAY", POINTS);
        for (String connection : new String[] {id, "gone"}) {
            kafka().sendEvent(
                            "cocomo.project-changes",
                            ProjectChange.WORK_ITEM_CHANGED,
                            id,
                            "{\"id\": \"" + connection + ":pay:11\", \"points\": 5}");
        }
        awaitTotals(10, 0, 0);

        resync("[" + jiraIssue(1, "Done", "2025-03-01T10:00", "'customfield_2': 5") + "]")
                .body("removed", equalTo(0));

        awaitTotals(5, 5, 0);
        items().body("items.item.id", hasItem(id + ":pay:11")).body("items.item.resolved", hasItem("2025-03-01"));
    }

    @Test
    void anOlderExportNeitherOverridesNorRemovesWhatWebhooksBrought() {
        connect(id, "jira", "PAY", POINTS);
        jira("jira:issue_updated", jiraIssue(1, "Done", "2025-03-05T10:00", "'customfield_2': 3"));
        jira("jira:issue_created", jiraIssue(2, "Open", "2025-03-05T10:00", "'customfield_2': 5"));

        resync("[" + jiraIssue(1, "Open", "2025-03-05T09:59", "'customfield_2': 3") + "]")
                .body("removed", equalTo(0));
        resync("Issue key,Issue id,Status,Updated,Story Points\nPAY-1,11,Open,05/Mar/25 8:00 AM,3\n")
                .body("notes", hasItem(containsString("older than what is stored of 1")));
        awaitTotals(8, 3, 0);

        resync("[" + jiraIssue(1, "Open", "2025-03-06T09:00", "'customfield_2': 3") + "]")
                .body("removed", equalTo(1));
        awaitTotals(3, 0, 0);
    }

    @Test
    void theSameExportAppliesAChangedMappingAndRefillsAClearedBacklog() {
        String export = "[" + jiraIssue(1, "In QA", "2025-03-05T09:59", "'customfield_2': 3") + "]";
        connect(id, "jira", "PAY", POINTS);
        resync(export);

        connect(id, "jira", "PAY", POINTS + ", 'states': {'in qa': 'done'}");
        resync(export);
        awaitTotals(3, 3, 0);

        api().delete("/projects/" + id + "/work-items").then().statusCode(200);
        resync(export).body("points", closeTo(3, 0));
    }

    @Test
    void aCutOffExportRemovesNothing() {
        connect(id, "jira", "PAY", POINTS);
        String thousand = IntStream.range(0, 1000)
                .mapToObj(i -> "PAY-" + i + "," + i + ",Open,1\n")
                .collect(Collectors.joining("", "Issue key,Issue id,Status,Story Points\n", ""));
        resync(thousand + "PAY-1000,1000,Open,1\n");

        resync(id, thousand, "").statusCode(409).body("detail", containsString("exactly 1000 issues"));
        resync(
                        id,
                        "{'issues': [%s]} {'errorMessages': ['Busy']}"
                                .formatted(jiraIssue(1, "Open", "2025-03-05T09:59", "'a': 1")),
                        "")
                .statusCode(400)
                .body("detail", containsString("Busy"));
        awaitTotals(1001, 0, 0);
    }

    @Test
    void loadsLinearWithoutASecretAndWithoutDatesThatCouldBeEitherWay() {
        connect(id, "jira", "ENG", POINTS);
        api().body(bytes("{'tracker': 'linear', 'mapping': {'projects': {'ENG': '%s'}}}".formatted(id)))
                .put("/tracker-connections/" + id + "-2");

        resync(id + "-2", "ID,Status,Estimate,Created\nENG-1,Done,3,01/02/2025\n", "")
                .body("points", closeTo(3, 0))
                .body("notes", hasItem(containsString("set the dateOrder option")));
        api().post("/webhooks/" + id + "-2").then().statusCode(401);
    }

    @Test
    void aProjectMadeFromAFileIsNotDoubledByItsTracker() {
        byte[] file = bytes("Issue key,Status,Story Points\nPAY-1,Done,3\nPAY-2,Open,5\nPAY-3,Open,13\n");
        api().contentType("text/csv")
                .body(file)
                .post("/forecasts?asOf=2025-03-01&state=Open=dropped")
                .then()
                .body("asOf", equalTo("2025-03-01"))
                .body("points", closeTo(3, 0))
                .body("reading.tracker", equalTo("jira"));
        project = api().basePath("")
                .contentType("text/csv")
                .body(file)
                .post("/forecast/project?slocPerPoint=10&name=From-" + id)
                .then()
                .statusCode(200)
                .extract()
                .path("id");
        connect(id, "jira", "PAY", POINTS);

        resync("Issue key,Issue id,Status,Story Points\nPAY-1,11,Done,3\nPAY-2,12,Done,5\n")
                .body("removed", equalTo(1));

        awaitTotals(8, 8, 0);
        api().get("/projects/" + project).then().body("estimate.sloc", closeTo(80, 0));
    }

    @Test
    void aProjectMadeFromAFileTellsNewerExportsFromOlder() {
        String older = "Issue key,Issue id,Status,Story Points,Updated\nPAY-1,11,Open,3,2025-03-01 09:00\n";
        project = api().basePath("")
                .contentType("text/csv")
                .body(bytes(older))
                .post("/forecast/project?name=Older-" + id)
                .path("id");
        connect(id, "jira", "PAY", POINTS);

        resync(older.replace("Open", "Done").replace("03-01", "03-05"));
        resync(older).body("notes", hasItem(containsString("older than what is stored")));

        awaitTotals(3, 3, 0);
    }
}
