package dev.cocomo.benchmarks.route;

import dev.cocomo.benchmarks.Result;
import dev.cocomo.benchmarks.Suite;
import dev.cocomo.benchmarks.Timing;
import dev.cocomo.benchmarks.server.Api;
import dev.cocomo.benchmarks.server.InventedProjects;
import dev.cocomo.benchmarks.server.Server;
import dev.cocomo.embedded.Loopback;
import java.io.IOException;
import java.net.ConnectException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** {@code POST /estimates} beside {@link BareRoute}, in turns, so that both meet the same machine. */
public final class RouteSuite implements Suite {
    private static final String PATH = "/api/v1/estimates";
    private static final int TURN_SECONDS = 3;

    @Override
    public List<Result> run(boolean quick) throws Exception {
        String project = InventedProjects.json(1);
        int barePort = Loopback.freePort();
        Process bare = startBare(barePort);
        try (Server server = new Server()) {
            String answer = server.api().post("/estimates", project).toString();
            Timing.await("the bare route", () -> takesAnswer(barePort, answer));
            Load product = new Load(server.port(), PATH, project);
            Load baseline = new Load(barePort, PATH, project);
            // On two busy cores the compiler needs this long to finish.
            int warmUp = quick ? 25 : 45;
            product.requestsASecond(warmUp);
            baseline.requestsASecond(warmUp);
            List<Double> ours = new ArrayList<>();
            List<Double> theirs = new ArrayList<>();
            for (int turn = 0; turn < (quick ? 1 : 5); turn++) {
                ours.add(product.requestsASecond(TURN_SECONDS));
                theirs.add(baseline.requestsASecond(TURN_SECONDS));
            }
            return List.of(Result.ratioAtLeast(
                    "`POST /estimates`, five modules",
                    Timing.percentile(ours, 50),
                    Timing.percentile(theirs, 50),
                    "requests/s",
                    0.6));
        } finally {
            bare.destroy();
        }
    }

    private static Process startBare(int port) throws IOException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx2g",
                        "-XX:+UseParallelGC",
                        "-Dquarkus.http.port=" + port,
                        "-jar",
                        "benchmarks/target/quarkus-app/quarkus-run.jar")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    private static boolean takesAnswer(int port, String answer) throws IOException, InterruptedException {
        try {
            new Api("http://" + Loopback.HOST + ":" + port).put("/answer", answer);
            return true;
        } catch (ConnectException notYet) {
            return false;
        }
    }
}
