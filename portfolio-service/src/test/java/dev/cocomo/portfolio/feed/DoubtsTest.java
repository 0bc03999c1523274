package dev.cocomo.portfolio.feed;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.events.AuditFinding;
import dev.cocomo.events.Event;
import dev.cocomo.formats.json.Json;
import dev.cocomo.kit.audit.AuditReport;
import dev.cocomo.portfolio.PortfolioServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DoubtsTest extends PortfolioServiceTest {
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
    void theViewMayLackRowsUntilItsOwnAuditFindsAsManyAsAreStored() {
        AuditReport whole = held("projects", "portfolio", 700);

        assertThat(Doubts.mayLackRows(List.of(held("projects", "maintenance", 700))))
                .isTrue();
        assertThat(Doubts.mayLackRows(List.of(held("projects", "portfolio", 445))))
                .isTrue();
        assertThat(Doubts.mayLackRows(List.of(whole, held("plans", "portfolio", 0))))
                .isTrue();
        assertThat(Doubts.mayLackRows(List.of(whole, held("projects", "maintenance", 0))))
                .isFalse();
        assertThat(Doubts.mayLackRows(List.of(held("projects", "portfolio", 701))))
                .isFalse();
    }

    private static AuditReport held(String subject, String holder, long count) {
        return new AuditReport(subject, holder, AuditReport.AuditResult.UNSETTLED, Instant.EPOCH, 700, count);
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
        return given().accept("text/html").get("/portfolio").asString();
    }
}
