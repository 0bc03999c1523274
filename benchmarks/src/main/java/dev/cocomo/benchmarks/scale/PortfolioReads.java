package dev.cocomo.benchmarks.scale;

import dev.cocomo.benchmarks.Result;
import dev.cocomo.benchmarks.Timing;
import dev.cocomo.benchmarks.server.Api;
import dev.cocomo.benchmarks.server.InventedProjects;
import dev.cocomo.benchmarks.server.Server;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** How long a dashboard's reads take. A project changes before each round of them, so that no kept answer can serve. */
record PortfolioReads(Map<Read, List<Double>> millis) {
    private static final String TAG = "tag=unit:u3";
    private static final String PAGE = "/portfolio/projects?sort=-effortPm&limit=50";
    private static final List<Read> READS = List.of(
            new Read("summary", "/portfolio", 2),
            new Read("monthly demand", "/portfolio/demand", 2),
            new Read("sorted page", PAGE, 2),
            new Read("summary by tag", "/portfolio?" + TAG, 10),
            new Read("monthly demand by tag", "/portfolio/demand?" + TAG, 10),
            new Read("sorted page by tag", PAGE + "&" + TAG, 10));
    private static final int TAGGED_PROJECT = 3;

    record Read(String name, String path, double mostRatio) {}

    static PortfolioReads measure(Server server, int rounds) throws Exception {
        Api api = server.api();
        Map<Read, List<Double>> millis = new LinkedHashMap<>();
        for (int round = -rounds; round < rounds; round++) {
            double before = server.portfolio("effortPm");
            int other = TAGGED_PROJECT + 10 * (round + rounds + 1);
            api.put("/projects/" + InventedProjects.id(TAGGED_PROJECT), InventedProjects.json(other));
            while (server.portfolio("effortPm") == before) {
                Thread.sleep(2);
            }
            for (Read read : READS) {
                double time = Timing.millis(() -> api.bytes(read.path()));
                if (round >= 0) {
                    millis.computeIfAbsent(read, unused -> new ArrayList<>()).add(time);
                }
            }
        }
        return new PortfolioReads(millis);
    }

    List<Result> against(PortfolioReads smaller) {
        List<Result> results = new ArrayList<>();
        double slowest = 0;
        for (Read read : READS) {
            results.add(Result.ratioAtMost(
                    "Portfolio " + read.name(), at(read, 50), smaller.at(read, 50), "ms", read.mostRatio()));
            slowest = Math.max(slowest, at(read, 95));
        }
        results.add(Result.under("Portfolio, the slowest p95 of those six", slowest, "ms", 100));
        return results;
    }

    private double at(Read read, int percent) {
        return Timing.percentile(Objects.requireNonNull(millis.get(read)), percent);
    }
}
