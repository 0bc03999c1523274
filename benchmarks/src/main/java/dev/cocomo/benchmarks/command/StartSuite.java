package dev.cocomo.benchmarks.command;

import dev.cocomo.benchmarks.Result;
import dev.cocomo.benchmarks.Suite;
import dev.cocomo.benchmarks.Timing;
import dev.cocomo.benchmarks.server.Server;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** How long the launcher's commands take from a standing start. */
public final class StartSuite implements Suite {
    @Override
    public List<Result> run(boolean quick) throws Exception {
        List<Double> estimates = new ArrayList<>();
        for (int i = 0; i < (quick ? 3 : 9); i++) {
            estimates.add(Timing.seconds(StartSuite::estimate));
        }
        List<Server> started = new ArrayList<>();
        double ready = Timing.seconds(() -> started.add(new Server()));
        started.get(0).close();
        return List.of(
                Result.under("`./cocomo estimate`", Timing.percentile(estimates, 50), "s", 1),
                Result.under("`./cocomo serve` on empty data, until ready", ready, "s", 15));
    }

    private static void estimate() throws IOException, InterruptedException {
        Process process = new ProcessBuilder("./cocomo", "estimate", "examples/billing.yaml")
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        if (process.waitFor() != 0) {
            throw new IOException("cocomo estimate failed");
        }
    }
}
