package dev.cocomo.estimation.tracking;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.formats.tracker.Tracker;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The vectors are those published by GitHub, Atlassian and the Standard Webhooks project. */
class AuthenticityTest {
    private static final String SECRET = "It's a Secret to Everybody";
    private static final Instant SENT = Instant.ofEpochSecond(1614265330);

    private static Authenticity of(String secret, Map<String, String> headers, String body) {
        return new Authenticity(secret, headers::get, body.getBytes(UTF_8));
    }

    @Test
    void checksHubSignaturesOnTheRawBody() {
        var github = Map.of(
                "X-Hub-Signature-256", "sha256=757107ea0eb2509fc211221cce984b8a37570b6d7586c22c46f4379c8b043e17");
        var jira = Map.of("X-Hub-Signature", "sha256=a4771c39fbe90f317c7824e83ddef3caae9cb3d976c214ace1f2937e133263c9");

        assertThat(of(SECRET, github, "Hello, World!").isFrom(Tracker.GITHUB, SENT))
                .isTrue();
        assertThat(of(SECRET, github, "Hello, World! ").isFrom(Tracker.GITHUB, SENT))
                .isFalse();
        assertThat(of(SECRET, jira, "Hello World!").isFrom(Tracker.JIRA, SENT)).isTrue();
        assertThat(of(SECRET, jira, "Hello World!").isFrom(Tracker.GITHUB, SENT))
                .isFalse();
    }

    @Test
    void checksStandardWebhooksWithinFiveMinutes() {
        var headers = Map.of(
                "webhook-id", "msg_p5jXN8AQM9LWM0D4loKWxJek",
                "webhook-timestamp", "1614265330",
                "webhook-signature", "v1,b2xk v1,g0hM9SsE+OTPJTGt/tmIKtSyZlE3uFJELVlNIOLJ1OE=");
        Authenticity delivery = of("whsec_MfKQ9r8GKYqrTwjUPD8ILPZIo2LaLaSw", headers, "{\"test\": 2432232314}");

        assertThat(delivery.isFrom(Tracker.GITLAB, SENT.plusSeconds(300))).isTrue();
        assertThat(delivery.isFrom(Tracker.GITLAB, SENT.plusSeconds(301))).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Basic ", "Basic !", "Basic Og==", "sha256=", "It's a Secret"})
    void refusesAnythingElse(String value) {
        for (Tracker tracker : Tracker.values()) {
            assertThat(new Authenticity(SECRET, header -> value, new byte[0]).isFrom(tracker, SENT))
                    .isFalse();
        }
    }
}
