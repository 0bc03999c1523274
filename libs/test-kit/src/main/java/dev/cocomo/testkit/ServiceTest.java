package dev.cocomo.testkit;

import static io.restassured.RestAssured.given;

import io.restassured.RestAssured;
import io.restassured.config.JsonConfig;
import io.restassured.http.ContentType;
import io.restassured.path.json.config.JsonPathConfig.NumberReturnType;
import io.restassured.specification.RequestSpecification;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import org.awaitility.core.ThrowingRunnable;
import org.eclipse.microprofile.config.ConfigProvider;
import org.junit.jupiter.api.BeforeEach;

/** The base of a {@code @QuarkusTest} on a real broker and store. Tests share both, so each uses ids of its own. */
public abstract class ServiceTest {
    private static final AtomicBoolean NEVER_READY = new AtomicBoolean();

    @BeforeEach
    protected void awaitReadiness() {
        // After one failure the other tests fail at once, instead of each waiting as long.
        if (NEVER_READY.getAndSet(true)) {
            throw new AssertionError("The service did not become ready");
        }
        eventually(() -> given().get("/q/health/ready").then().statusCode(200));
        NEVER_READY.set(false);
    }

    /** Quarkus has every body kept for the log of a failure. Indenting them all would cost more than answering. */
    @BeforeEach
    protected void keepBodiesAsTheyAre() {
        RestAssured.config =
                RestAssured.config.logConfig(RestAssured.config.getLogConfig().enablePrettyPrinting(false));
    }

    /** A JSON request below {@code /api/v1}, whose fractional numbers are read as doubles. */
    protected static RequestSpecification api() {
        return given().config(RestAssured.config()
                        .jsonConfig(JsonConfig.jsonConfig().numberReturnType(NumberReturnType.DOUBLE)))
                .basePath("/api/v1")
                .contentType(ContentType.JSON);
    }

    protected static void eventually(ThrowingRunnable assertion) {
        Waiting.eventually(assertion);
    }

    protected static String uniqueId(String prefix) {
        return prefix + "-" + UUID.randomUUID().toString().substring(0, 8);
    }

    protected static Kafka kafka() {
        return new Kafka(ConfigProvider.getConfig().getValue("kafka.bootstrap.servers", String.class));
    }
}
