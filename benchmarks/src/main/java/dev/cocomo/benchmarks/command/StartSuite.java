package dev.cocomo.benchmarks.command;

import dev.cocomo.benchmarks.Result;
import dev.cocomo.benchmarks.Suite;
import dev.cocomo.benchmarks.Timing;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How long a command takes from a standing start.
 *
 * @param release the launcher of the last release, to take turns with
 */
public record StartSuite(@Nullable String release) implements Suite {
    private static final String WORK = "`./cocomo estimate`";

    @Override
    public List<Result> run(boolean quick) throws Exception {
        List<Double> ours = new ArrayList<>();
        List<Double> theirs = new ArrayList<>();
        for (int i = 0; i <= (quick ? 5 : 15); i++) {
            ours.add(Timing.seconds(() -> estimate("./cocomo")));
            String other = release;
            if (other != null) {
                theirs.add(Timing.seconds(() -> estimate(other)));
            }
        }
        return List.of(
                release == null
                        ? Result.under(WORK, median(ours), "s", 1)
                        : Result.ratioAtMost(WORK, median(ours), median(theirs), "s", 0.5));
    }

    /** Without the first run, which may build and may make the class-data archive. */
    private static double median(List<Double> seconds) {
        return Timing.percentile(seconds.subList(1, seconds.size()), 50);
    }

    private static void estimate(String launcher) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(launcher, "estimate", "examples/billing.yaml")
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        if (process.waitFor() != 0) {
            throw new IOException(launcher + " estimate failed");
        }
    }
}
