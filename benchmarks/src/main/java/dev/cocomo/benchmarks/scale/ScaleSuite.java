package dev.cocomo.benchmarks.scale;

import dev.cocomo.benchmarks.Result;
import dev.cocomo.benchmarks.Suite;
import dev.cocomo.benchmarks.Timing;
import dev.cocomo.benchmarks.server.Server;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A server with many projects beside one with a tenth as many. The same import warms up both. */
public final class ScaleSuite implements Suite {
    @Override
    public List<Result> run(boolean quick) throws Exception {
        int many = quick ? 20_000 : 100_000;
        int few = many / 10;
        int rounds = quick ? 50 : 200;
        String size = String.format(Locale.ROOT, "%,d projects", many);
        double fewSeconds;
        PortfolioReads fewReads;
        try (Server server = new Server()) {
            server.load(0, few);
            server.settle();
            fewReads = PortfolioReads.measure(server, rounds);
            fewSeconds = server.load(few, 2 * few);
        }
        List<Result> results = new ArrayList<>();
        try (Server server = new Server()) {
            server.load(0, few);
            server.settle();
            results.add(Result.ratioAtMost("Import of " + size, server.load(0, many), fewSeconds, "s", 12));
            server.settle();
            results.addAll(PortfolioReads.measure(server, rounds).against(fewReads));
            results.addAll(Recalibration.measure(server, many));
            server.settle();
            results.add(Result.under("Live heap with " + size, server.liveHeapMib(), "MiB", 2048));
            results.add(Result.stated("Disk with two revisions of each", server.diskMib(""), "MiB"));
            double restart = server.restart();
            restart += Timing.seconds(() -> Timing.await("the view", () -> server.portfolio("projectCount") == many));
            results.add(Result.under("Restart on them, until the portfolio is whole", restart, "s", 30));
        }
        return results;
    }
}
