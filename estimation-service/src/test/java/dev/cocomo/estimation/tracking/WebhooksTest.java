package dev.cocomo.estimation.tracking;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.not;

import dev.cocomo.fixtures.Samples;
import dev.cocomo.testkit.ServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.net.URLEncoder;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sends payloads that the trackers really sent, and invented ones in their shapes. */
@QuarkusTest
class WebhooksTest extends ServiceTest {
    private static final String SECRET = "a-secret-for-tests";
    private static final String BASIC =
            "Basic " + Base64.getEncoder().encodeToString(("any:" + SECRET).getBytes(UTF_8));

    private final String id = uniqueId("hooked");

    private void connect(String tracker, String mapping) {
        api().body("{\"name\": \"P\", \"modules\": [{\"name\": \"A\", \"size\": {\"slocPerPoint\": 100}}]}")
                .put("/projects/" + id);
        api().body("{'tracker': '%s', 'secret': '%s', 'mapping': %s}"
                        .formatted(tracker, SECRET, mapping.formatted(id))
                        .replace('\'', '"'))
                .put("/tracker-connections/" + id)
                .then()
                .statusCode(200)
                .body(not(containsString(SECRET)));
    }

    private static String signature(byte[] body) throws GeneralSecurityException {
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(SECRET.getBytes(UTF_8), "HmacSHA256"));
        return "sha256=" + HexFormat.of().formatHex(mac.doFinal(body));
    }

    private ValidatableResponse deliver(byte[] body, Map<String, String> headers) {
        return api().headers(headers).body(body).post("/webhooks/" + id).then();
    }

    private ValidatableResponse jira(String sample) throws GeneralSecurityException {
        byte[] body = Samples.bytes("trackers/jira/webhook-" + sample + ".json");
        return deliver(body, Map.of("X-Hub-Signature", signature(body))).statusCode(200);
    }

    private ValidatableResponse github(String sample) throws GeneralSecurityException {
        byte[] body = Samples.bytes("trackers/github/" + sample + ".json");
        return deliver(body, Map.of("X-Hub-Signature-256", signature(body), "X-GitHub-Event", sample.split("\\.")[0]))
                .statusCode(200);
    }

    private ValidatableResponse azure(String sample) {
        return deliver(
                        Samples.bytes("trackers/azure-devops/workitem." + sample + ".json"),
                        Map.of("Authorization", BASIC))
                .statusCode(200);
    }

    private void awaitProgress(double points, double done, double hours) {
        eventually(() -> api().get("/projects/" + id + "/progress")
                .then()
                .body("progress.points", closeTo(points, 1e-9))
                .body("progress.pointsDone", closeTo(done, 1e-9))
                .body("progress.hoursSpent", closeTo(hours, 1e-9)));
    }

    private void awaitDeliveries(String... newestFirst) {
        eventually(() -> api().get("/tracker-connections/" + id + "/deliveries")
                .then()
                .body("items.outcome", contains(newestFirst)));
    }

    private void deliverInvented(String tracker, String stage) throws GeneralSecurityException {
        byte[] body = Samples.invented("trackers/" + tracker + "-" + stage + ".json");
        Map<String, String> headers = switch (tracker) {
            case "github" -> Map.of("X-Hub-Signature-256", signature(body), "X-GitHub-Event", "issues");
            case "gitlab" -> Map.of("X-Gitlab-Token", SECRET);
            case "jira" -> Map.of("X-Hub-Signature", signature(body));
            default -> Map.of("Authorization", BASIC);
        };
        deliver(body, headers).statusCode(200);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        jira         | FERRY          | 'modules': {'booking': 'A'}, 'pointsField': 'customfield_10016' | 2.5
        github       | invented/ferry | 'modules': {'booking': 'A'}, 'sizeLabels': {'size/L': 5}        | 0
        gitlab       | invented/ferry | 'modules': {'booking': 'A'}                                     | 2.5
        azure-devops | Ferry          | 'defaultModule': 'A'                                            | 2.5
        """)
    void followsAnInventedIssueToItsEnd(String tracker, String project, String mapping, double hours)
            throws GeneralSecurityException {
        connect(tracker, "{'projects': {'" + project + "': '%s'}, " + mapping + "}");

        deliverInvented(tracker, "opened");
        awaitProgress(5, 0, 0);
        deliverInvented(tracker, "finished");
        awaitProgress(5, 5, hours);

        api().get("/projects/" + id).then().body("estimate.sloc", closeTo(500, 0));
    }

    @Test
    void followsJiraCloudAndDataCenter() throws GeneralSecurityException {
        connect(
                "jira",
                "{'projects': {'tes': '%s'}, 'modules': {'comp-1': 'A'}, 'pointsField': 'customfield_10072', 'defaultPoints': 3}");

        jira("issue-updated-resolved");
        jira("issue-created");
        jira("issue-created");
        jira("cloud-issue-updated-custom-field");
        jira("server-issue-updated-closed");
        jira("issue-deleted").body("detail", containsString("'IDT' is not mapped"));

        awaitProgress(3 + 12 + 3, 3 + 3, 180 / 3600.0);
        api().get("/projects/" + id).then().body("estimate.sloc", closeTo(300, 0));
        awaitDeliveries("ignored", "applied", "applied", "duplicate", "applied", "applied");
    }

    @Test
    void followsGitHubAndDoesNotReviveADeletedIssue() throws GeneralSecurityException {
        connect(
                "github",
                "{'projects': {'Codertocat/Hello-World': '%s'}, 'defaultModule': 'A', 'sizeLabels': {'Bug': 2}}");

        github("ping").body("outcome", equalTo("ignored"));
        github("projects_v2_item.edited").body("outcome", equalTo("ignored"));
        github("issues.transferred");
        awaitProgress(2, 0, 0);
        github("issues.deleted");
        github("issues.labeled");
        github("issues.opened");

        awaitDeliveries("applied", "applied", "applied", "applied", "ignored", "ignored");
        awaitProgress(0, 0, 0);
    }

    @Test
    void followsGitLab() {
        connect("gitlab", "{'projects': {'gitlabhq/gitlab-test': '%s'}, 'modules': {'API': 'A'}}");

        for (String sample :
                List.of("gitlab4j.issue", "go-playground.issue", "gitlab4j.workitem", "gitlab4j.note-issue")) {
            deliver(Samples.bytes("trackers/gitlab/" + sample + "-event.json"), Map.of("X-Gitlab-Token", SECRET))
                    .statusCode(200);
        }

        awaitDeliveries("ignored", "ignored", "applied", "applied");
        awaitProgress(1, 0, 0.5);
    }

    @Test
    void followsAzureDevOpsWhoseUpdateIsAheadOfItsRevision() {
        connect(
                "azure-devops",
                "{'projects': {'GoodCompanyCloud': '%s'}, 'defaultPoints': 5, 'doneStates': ['Approved']}");

        azure("updated");
        azure("created");
        azure("commented").body("outcome", equalTo("ignored"));
        awaitDeliveries("ignored", "applied", "applied");
        awaitProgress(5, 5, 0);
        azure("deleted");
        awaitProgress(0, 0, 0);
    }

    @Test
    void refusesStrangersAndKeepsTheHookAliveOtherwise() {
        connect("gitlab", "{'projects': {'invented/ferry': '%s-absent'}}");
        byte[] issue = Samples.invented("trackers/gitlab-opened.json");

        deliver(issue, Map.of()).statusCode(401);
        deliver(issue, Map.of("X-Gitlab-Token", SECRET + "x")).statusCode(401);
        deliver("{".getBytes(UTF_8), Map.of("X-Gitlab-Token", SECRET)).statusCode(200);
        deliver(issue, Map.of("X-Gitlab-Token", SECRET)).statusCode(200);

        awaitDeliveries("set-aside", "unreadable", "refused");
        api().get("/tracker-connections").then().body(not(containsString(SECRET)));
    }

    private List<String> awaitSetAside(int count) {
        String ours = "items.findAll { it.key == '" + id + "' }.id";
        eventually(() -> api().get("/dead-letters/estimation").then().body(ours, hasSize(count)));
        return api().get("/dead-letters/estimation").path(ours);
    }

    @Test
    void aDiscardedDeliveryStaysDiscardedWhateverFollowsIt() throws GeneralSecurityException {
        connect("gitlab", "{'projects': {'invented/ferry': '%s'}}");
        api().delete("/projects/" + id).then().statusCode(204);
        deliverInvented("gitlab", "opened");
        deliverInvented("gitlab", "opened");
        List<String> letters = awaitSetAside(2);

        api().delete("/dead-letters/estimation/" + letters.get(0)).then().statusCode(204);
        awaitDeliveries("duplicate", "set-aside");
        api().delete("/dead-letters/estimation/" + letters.get(1)).then().statusCode(204);
        awaitDeliveries("duplicate", "discarded");

        connect("gitlab", "{'projects': {'invented/ferry': '%s'}}");
        deliverInvented("gitlab", "opened");
        awaitDeliveries("applied", "duplicate", "discarded");
    }

    @Test
    void aReplayedDeliveryStaysAppliedWhenItsProjectIsDeletedOrReplaced() throws GeneralSecurityException {
        String mapping = "{'projects': {'invented/ferry': '%s'}}";
        connect("gitlab", mapping);
        api().delete("/projects/" + id).then().statusCode(204);
        deliverInvented("gitlab", "opened");
        String letter = awaitSetAside(1).get(0);
        connect("gitlab", mapping);

        api().post("/dead-letters/estimation/" + letter + "/replay").then().body("applied", equalTo(true));
        awaitDeliveries("applied");
        api().delete("/projects/" + id).then().statusCode(204);
        awaitDeliveries("applied");
        connect("gitlab", mapping);
        awaitDeliveries("applied");
    }

    @Test
    void readsGitHubsFormEncodedBody() throws GeneralSecurityException {
        connect("github", "{'projects': {'invented/ferry': '%s'}, 'defaultPoints': 7}");
        String json = new String(Samples.invented("trackers/github-opened.json"), UTF_8);
        byte[] body = ("payload=" + URLEncoder.encode(json, UTF_8)).getBytes(UTF_8);

        api().contentType("application/x-www-form-urlencoded")
                .headers(Map.of("X-Hub-Signature-256", signature(body), "X-GitHub-Event", "issues"))
                .body(new String(body, UTF_8))
                .post("/webhooks/" + id)
                .then()
                .statusCode(200);

        awaitProgress(7, 0, 0);
    }
}
