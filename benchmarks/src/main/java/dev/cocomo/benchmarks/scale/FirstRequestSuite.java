package dev.cocomo.benchmarks.scale;

import dev.cocomo.benchmarks.Result;
import dev.cocomo.benchmarks.Suite;
import dev.cocomo.benchmarks.Timing;
import dev.cocomo.benchmarks.server.Api;
import dev.cocomo.benchmarks.server.InventedProjects;
import dev.cocomo.benchmarks.server.Server;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * The portfolio's pages on filters and searches that nobody has asked for before. Each filter selects every project,
 * which is the worst case. A project is saved during each request, to see whether its event has to wait.
 */
public final class FirstRequestSuite implements Suite {
    private static final int ROUNDS = 20;
    private static final int WARM_UP = 3;
    private static final List<String> PAGES = List.of(
            "/portfolio?", "/portfolio/projects?", "/portfolio/scenario?", "/portfolio/projects?search=project+1&");

    @Override
    public List<Result> run(boolean quick) throws Exception {
        List<Result> results = new ArrayList<>();
        ExecutorService saver = Executors.newSingleThreadExecutor();
        try (Server server = new Server()) {
            server.load(0, quick ? 10_000 : 100_000);
            server.settle();
            Api pages = new Api("http://127.0.0.1:" + server.port());
            List<Double> delays = new ArrayList<>();
            int asked = 0;
            for (String page : PAGES) {
                List<Double> millis = new ArrayList<>();
                for (int round = -WARM_UP; round < ROUNDS; round++) {
                    int number = ++asked;
                    String path = page + String.format(Locale.ROOT, "currency=USD,X%d", number);
                    Future<Double> saved = saver.submit(() -> millisToShow(server.api(), number));
                    double time = Timing.millis(() -> pages.bytes(path));
                    double delay = saved.get();
                    if (round >= 0) {
                        millis.add(time);
                        delays.add(delay);
                    }
                }
                results.add(
                        Result.under("`" + page + "` on a new filter, p95", Timing.percentile(millis, 95), "ms", 300));
            }
            results.add(Result.stated(
                    "A save until the portfolio shows it meanwhile, p95", Timing.percentile(delays, 95), "ms"));
        } finally {
            saver.shutdownNow();
        }
        return results;
    }

    private static double millisToShow(Api api, int number) throws Exception {
        String project = "/projects/" + InventedProjects.id(number);
        return Timing.millis(() -> {
            api.put(project, InventedProjects.json(number));
            while (api.get("/portfolio" + project).required("revision").asLong() < 2) {
                Thread.sleep(2);
            }
        });
    }
}
