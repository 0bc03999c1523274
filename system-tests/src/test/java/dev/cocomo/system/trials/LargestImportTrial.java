package dev.cocomo.system.trials;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.equalTo;

import dev.cocomo.system.harness.Product;
import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LargestImportTrial {
    private static final int PROJECTS = 100_000;

    /** The heap is the launcher's. At 10,000 lines with every rating Nominal, effort is 2.94 x 10^1.0997. */
    @Test
    void isStoredAndReachesThePortfolioThroughKafka() {
        byte[] file = IntStream.range(0, PROJECTS)
                .mapToObj(i -> "{\"id\": \"p" + (PROJECTS + i)
                        + "\", \"name\": \"P\", \"modules\": [{\"name\": \"M\", \"size\": {\"newSloc\": 10000}}]}")
                .collect(Collectors.joining("\n"))
                .getBytes(UTF_8);

        try (Product product = Product.start("-Xmx2g")) {
            product.api()
                    .contentType("application/x-ndjson")
                    .body(file)
                    .post("/project-imports")
                    .then()
                    .body("created", equalTo(PROJECTS));

            product.api().get("/projects/p199999").then().body("estimate.sloc", closeTo(10_000, 0));
            await().atMost(Duration.ofMinutes(5))
                    .pollInterval(Duration.ofSeconds(1))
                    .untilAsserted(() -> product.api()
                            .get("/portfolio")
                            .then()
                            .body("projectCount", equalTo(PROJECTS))
                            .body("effortPm", closeTo(PROJECTS * 2.94 * Math.pow(10, 1.0997), 0.01)));
        }
    }
}
