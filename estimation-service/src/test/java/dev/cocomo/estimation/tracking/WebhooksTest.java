package dev.cocomo.estimation.tracking;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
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

/** Sends payloads that the trackers really sent. */
@QuarkusTest
class WebhooksTest extends ServiceTest {
    private static final String SECRET = "a-secret-for-tests";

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
        String basic = "Basic " + Base64.getEncoder().encodeToString(("any:" + SECRET).getBytes(UTF_8));
        return deliver(
                        Samples.bytes("trackers/azure-devops/workitem." + sample + ".json"),
                        Map.of("Authorization", basic))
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
        connect("gitlab", "{'projects': {'gitlabhq/gitlab-test': '%s-absent'}}");
        byte[] issue = Samples.bytes("trackers/gitlab/gitlab4j.issue-event.json");

        deliver(issue, Map.of()).statusCode(401);
        deliver(issue, Map.of("X-Gitlab-Token", SECRET + "x")).statusCode(401);
        deliver("{".getBytes(UTF_8), Map.of("X-Gitlab-Token", SECRET)).statusCode(200);
        deliver(issue, Map.of("X-Gitlab-Token", SECRET)).statusCode(200);

        awaitDeliveries("set-aside", "unreadable", "refused");
        api().get("/tracker-connections").then().body(not(containsString(SECRET)));
    }

    @Test
    void readsGitHubsFormEncodedBody() throws GeneralSecurityException {
        connect("github", "{'projects': {'Codertocat/Hello-World': '%s'}, 'defaultPoints': 7}");
        String json = new String(Samples.bytes("trackers/github/issues.opened.json"), UTF_8);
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
