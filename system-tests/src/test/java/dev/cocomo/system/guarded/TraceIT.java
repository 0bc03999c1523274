package dev.cocomo.system.guarded;

import static dev.cocomo.system.harness.Product.eventually;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.fixtures.Samples;
import dev.cocomo.system.harness.Guarded;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class TraceIT {
    private static final String TRACE = "4bf92f3577b34da6a3ce929d0e0e4736";

    private final Guarded server = Guarded.shared();

    @Test
    void aCallersTraceGoesThroughKafkaToAnotherServiceAndOnToTheCollector() throws IOException {
        Guarded.send(server.request("/api/v1/projects/traced", server.token("estimator"))
                .header("traceparent", "00-" + TRACE + "-00f067aa0ba902b7-01")
                .PUT(BodyPublishers.ofFile(Samples.inRepository("examples/minimal.json"))));

        // In OTLP a span is its trace id, its own id and its parent's (10 bytes each), and then its name.
        Pattern span = Pattern.compile(
                Pattern.quote(new String(HexFormat.of().parseHex(TRACE), ISO_8859_1))
                        + ".{22}process maintenance-projects",
                Pattern.DOTALL);
        eventually(() -> assertThat(server.traces.stream()
                        .anyMatch(batch ->
                                span.matcher(new String(batch, ISO_8859_1)).find()))
                .isTrue());
    }
}
