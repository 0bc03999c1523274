package dev.cocomo.system.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.cocomo.fixtures.Samples;
import dev.cocomo.system.harness.Product;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The documents in docs/api can be refreshed and overwritten. Those of a release cannot. */
class ReleasedApiIT {
    private static void holdTo(Path promised, String present) throws IOException {
        JsonNode released = new YAMLMapper().readTree(promised.toFile());

        assertThat(BreakingChanges.between(released, new YAMLMapper().readTree(present)))
                .as("changes that break " + promised)
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("dev.cocomo.fixtures.Releases#all")
    void noReleasedRouteBreaks(Path release) throws IOException {
        holdTo(
                release.resolve("openapi.yaml"),
                Product.shared().api().basePath("/q").get("/openapi").asString());
    }

    @ParameterizedTest
    @MethodSource("dev.cocomo.fixtures.Releases#all")
    void noReleasedEventBreaks(Path release) throws IOException {
        holdTo(release.resolve("asyncapi.yaml"), Files.readString(Samples.inRepository("docs/api/asyncapi.yaml")));
    }
}
