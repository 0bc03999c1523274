package dev.cocomo.portfolio.levelling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.not;

import dev.cocomo.portfolio.PortfolioServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.specification.RequestSpecification;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LevellingApiTest extends PortfolioServiceTest {
    private static final String ROUTE = "/portfolio/levelling";

    @BeforeEach
    void publishThreeProjectsAtOnce() {
        String start = LocalDate.now(ZoneOffset.UTC).plusDays(45).toString();
        publish(
                project("a").starts(start),
                project("b").starts(start),
                project("c").starts(start));
    }

    private RequestSpecification twoAtATime() {
        return mine().queryParam("capacity", 28);
    }

    @Test
    void theWholeAnswerIsAScenarioThatFits() {
        String answer = twoAtATime()
                .body("{\"maxDelayMonths\": 12}")
                .post(ROUTE)
                .then()
                .statusCode(200)
                .body("levelling.fits", equalTo(true), "levelling.proved", equalTo(true))
                .extract()
                .asString();

        twoAtATime()
                .body(answer)
                .post("/portfolio/scenarios")
                .then()
                .statusCode(200)
                .body("baseline.demand.monthsOverCapacity", not(empty()))
                .body("scenario.demand.monthsOverCapacity", empty());
    }

    @Test
    void givesItsProgressBeforeTheSameAnswerToWhoeverAsksForLines() {
        List<String> lines = twoAtATime()
                .accept("application/x-ndjson")
                .body("{}")
                .post(ROUTE)
                .asString()
                .lines()
                .toList();

        assertThat(lines)
                .startsWith("{\"progress\":0.0}")
                .endsWith(twoAtATime().body("{}").post(ROUTE).asString());
    }

    @Test
    void refusesBeforeTheFirstLine() {
        twoAtATime()
                .accept("application/x-ndjson")
                .body("{\"fixed\": [\"nobody\"]}")
                .post(ROUTE)
                .then()
                .statusCode(400)
                .body("errors[0].field", equalTo("fixed"));
    }
}
