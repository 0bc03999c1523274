package dev.cocomo.benchmarks.levelling;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.benchmarks.Result;
import dev.cocomo.benchmarks.Suite;
import dev.cocomo.benchmarks.Timing;
import dev.cocomo.benchmarks.levelling.GreedyPass.Planned;
import dev.cocomo.benchmarks.server.Api;
import dev.cocomo.benchmarks.server.Server;
import dev.cocomo.formats.json.Json;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/** The demo as its button levels it, then invented projects that can all move, under a line at 80% of their peak. */
public final class LevellingSuite implements Suite {
    private static final String MINE = "tag=suite:levelling";

    private record Timed(JsonNode answer, double seconds) {
        JsonNode outcome(String field) {
            return answer.required("levelling").required(field);
        }
    }

    @Override
    public List<Result> run(boolean quick) throws Exception {
        List<Result> results = new ArrayList<>();
        try (Server server = new Server("-Xmx512m")) {
            Api api = server.api();
            api.post("/demo", "{}");
            server.settle();
            Timed demo = level(api, "follow=forecast", "{}");
            results.add(Result.under("Levelling the demo, first request", demo.seconds(), "s", 3));

            List<Planned> projects = load(api, quick ? 200 : 1000);
            server.settle();
            results.addAll(levelMany(api, projects));
            results.add(Result.under("The whole server's peak resident memory", server.peakResidentMib(), "MiB", 1024));
        }
        return results;
    }

    private static List<Result> levelMany(Api api, List<Planned> projects) throws Exception {
        double peak = api.get("/portfolio/demand?" + MINE).required("months").findValues("staff").stream()
                .mapToDouble(JsonNode::asDouble)
                .max()
                .orElseThrow();
        long capacity = Math.round(0.8 * peak);
        Map<String, Integer> priorities = projects.stream().collect(Collectors.toMap(Planned::id, Planned::priority));
        Timed found = level(api, MINE + "&capacity=" + capacity, Json.text(Map.of("priorities", priorities)));
        Map<String, Integer> greedy = GreedyPass.delays(projects, (double) capacity);
        ToIntFunction<Planned> delay = project -> greedy.getOrDefault(project.id(), 0);
        double weighted = found.outcome("weightedDelayMonths").asDouble();
        return List.of(
                Result.under(
                        String.format(Locale.ROOT, "Levelling %,d projects", projects.size()),
                        found.seconds(),
                        "s",
                        60),
                Result.ratioAtMost(
                        "Their total delay, against a greedy pass",
                        found.outcome("totalDelayMonths").asDouble(),
                        projects.stream().mapToInt(delay).sum(),
                        "months",
                        0.99),
                Result.ratioAtMost(
                        "The same, weighted by priority",
                        weighted,
                        projects.stream()
                                .mapToInt(project -> project.priority() * delay.applyAsInt(project))
                                .sum(),
                        "months",
                        0.99),
                Result.stated(
                        "The lower bound on that",
                        found.outcome("lowerBoundMonths").asDouble(),
                        "months"));
    }

    /** Fails unless the answer, tried as a scenario, leaves no month over capacity that has not gone. */
    private static Timed level(Api api, String query, String request) throws Exception {
        long start = System.nanoTime();
        JsonNode answer = api.post("/portfolio/levelling?" + query, request);
        Timed timed = new Timed(answer, (System.nanoTime() - start) / 1e9);
        System.err.println(timed.outcome("summary").asText());
        JsonNode over = api.post("/portfolio/scenarios?" + query, answer.toString())
                .requiredAt("/scenario/demand/monthsOverCapacity");
        if (!over.equals(timed.outcome("pastMonthsOverCapacity"))) {
            throw new IllegalStateException("Still over capacity in " + over);
        }
        return timed;
    }

    /** Of 5 to 150 KSLOC and priority 1 to 3, starting within three years. */
    private static List<Planned> load(Api api, int count) throws Exception {
        SplittableRandom random = new SplittableRandom(1);
        YearMonth next = YearMonth.now(ZoneOffset.UTC).plusMonths(1);
        int[] starts = random.ints(count, 0, 36).toArray();
        StringBuilder lines = new StringBuilder();
        for (int number = 0; number < count; number++) {
            long sloc = Math.round(5000 * Math.pow(30, random.nextDouble()));
            lines.append(String.format(Locale.ROOT, """
            {"id":"%s","name":"Invented","startDate":"%s-01","tags":{"suite":"levelling","own":"%1$s"},\
            "modules":[{"name":"Core","laborRate":9000,"size":{"newSloc":%d}}]}
            """, "p" + number, next.plusMonths(starts[number]), sloc));
        }
        api.post("/project-imports", "application/x-ndjson", BodyPublishers.ofString(lines.toString()));
        Timing.await(
                "the import",
                () -> api.get("/portfolio?" + MINE).required("projectCount").asInt() == count);
        List<Planned> projects = new ArrayList<>();
        for (int number = 0; number < count; number++) {
            List<Double> staff =
                    api.get("/portfolio/demand?tag=own:p" + number).required("months").findValues("staff").stream()
                            .map(JsonNode::asDouble)
                            .toList();
            projects.add(new Planned("p" + number, random.nextInt(1, 4), starts[number], staff));
        }
        return projects;
    }
}
