package dev.cocomo.portfolio.feed;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.is;

import dev.cocomo.events.AuditFinding;
import dev.cocomo.events.AuditTally;
import dev.cocomo.events.Event;
import dev.cocomo.formats.json.Json;
import dev.cocomo.kit.audit.Audits;
import dev.cocomo.portfolio.PortfolioServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DoubtsTest extends PortfolioServiceTest {
    @Inject
    Audits audits;

    @Test
    void aDifferenceShowsInTheStatusAndOnThePageUntilItIsGone() {
        publish(project("a"));

        report(List.of(7), 445);
        eventually(() -> assertThat(result()).isEqualTo("differs"));
        assertThat(page()).contains("These figures may be wrong", "knows of 445 projects, but 700 are stored");

        report(List.of(), 700);
        eventually(() -> assertThat(result()).isEqualTo("agrees"));
        assertThat(page()).doesNotContain("may be wrong");
    }

    @Test
    void whileEstimationIsStillSendingEverythingThatShowsTotalsSaysSo() {
        publish(project("first"));
        long stored = feed.revisions().projectCount() + 2;
        tally("projects", stored);

        String gap = "of the %,d stored projects have reached the portfolio".formatted(stored);
        api().get("/portfolio/status")
                .then()
                .body("ready", is(true), "complete", is(false), "warnings[0]", containsString(gap));
        assertThat(page()).contains("These figures may be wrong", gap);
        assertThat(boardReport("")).contains("These figures may be wrong", gap);
        api().get("/portfolio/demand?format=csv").then().header("Cocomo-Warning", containsString(gap));
        String partial = takeSnapshot("Too soon");

        publish(project("second"), project("third").deleted());

        api().get("/portfolio/status").then().body("complete", is(true), "warnings", empty());
        assertThat(api().get("/portfolio").header("Cocomo-Warning")).isNull();
        assertThat(page()).doesNotContain("may be wrong");
        api().get("/portfolio/snapshots/" + partial).then().body("warning", containsString(gap));
        assertThat(page("?snapshot=" + partial)).contains(gap);
        assertThat(page("/comparison?from=" + partial)).contains(gap);
        assertThat(page("/snapshots")).contains("May be incomplete");
        assertThat(boardReport(partial)).contains(gap).doesNotContain("These figures may be wrong");
        assertThat(boardReport(takeSnapshot("Whole"))).doesNotContain("may be wrong");
    }

    /** A tally cannot be taken back, so the state before maintenance's first is checked on the way. */
    @BeforeEach
    void startWhole() {
        tally("projects", 0);
        if (audits.storedCount("plans").isEmpty()) {
            api().get("/portfolio/status")
                    .then()
                    .body("complete", is(false), "warnings[0]", containsString("maintenance service has not yet said"));
            tally("plans", 0);
        }
    }

    /** The schedule would otherwise take snapshots during other tests. */
    @AfterEach
    void endShort() {
        tally("projects", Integer.MAX_VALUE);
    }

    /** It is out of date, so no round of the audit follows. */
    private void tally(String subject, long count) {
        Event event =
                new AuditTally(subject, Instant.now(), Instant.EPOCH, count, Collections.nCopies(256, "0")).toEvent();
        kafka().sendEvent(event.topic(), event.type(), event.key(), Json.text(event.data()));
        eventually(() -> assertThat(audits.storedCount(subject)).contains(count));
    }

    private static String boardReport(String since) {
        return api().get("/portfolio/board-report.html?since=" + since).asString();
    }

    private static void report(List<Integer> differing, long held) {
        Instant now = Instant.now();
        Event event = new AuditFinding("projects", "maintenance", now, now.plusSeconds(600), 700, held, differing, 0)
                .toEvent();
        kafka().sendEvent(event.topic(), event.type(), event.key(), Json.text(event.data()));
    }

    private static String result() {
        return api().get("/portfolio/status").path("audits.find { it.holder == 'maintenance' }?.result");
    }

    private static String page() {
        return page("");
    }

    private static String page(String path) {
        return given().accept("text/html").get("/portfolio" + path).asString();
    }
}
