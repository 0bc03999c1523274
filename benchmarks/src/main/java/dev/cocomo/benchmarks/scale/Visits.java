package dev.cocomo.benchmarks.scale;

import dev.cocomo.benchmarks.Result;
import dev.cocomo.benchmarks.Timing;
import dev.cocomo.benchmarks.server.Api;
import dev.cocomo.benchmarks.server.InventedProjects;
import dev.cocomo.benchmarks.server.Server;
import dev.cocomo.embedded.Loopback;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Times pages, and saves a project during each request to see whether its event has to wait. */
final class Visits implements AutoCloseable {
    private static final int WARM_UP = 3;
    private static final double LIMIT_MILLIS = 300;

    private final ExecutorService saver = Executors.newSingleThreadExecutor();
    private final List<Double> delays = new ArrayList<>();
    private final Api api;
    private final Api pages;
    private int saves;

    Visits(Server server) {
        this.api = server.api();
        this.pages = new Api("http://" + Loopback.HOST + ":" + server.port());
    }

    Result once(String work, String path) throws Exception {
        return Result.stated(work, Timing.millis(() -> pages.bytes(path)), "ms");
    }

    /** The first few are left out, since their code has yet to be compiled. */
    Result each(String work, List<String> paths) throws Exception {
        List<Double> millis = new ArrayList<>();
        for (int i = 0; i < paths.size(); i++) {
            String path = paths.get(i);
            int number = saves++;
            Future<Double> saved = saver.submit(() -> millisToShow(number));
            double time = Timing.millis(() -> pages.bytes(path));
            double delay = saved.get();
            if (i >= WARM_UP) {
                millis.add(time);
                delays.add(delay);
            }
        }
        System.err.println(work + ": " + millis.stream().map(Math::round).toList());
        return Result.under(work + ", first requests, p95", Timing.percentile(millis, 95), "ms", LIMIT_MILLIS);
    }

    Result delays() {
        return Result.stated("A save until the portfolio shows it meanwhile, p95", Timing.percentile(delays, 95), "ms");
    }

    private double millisToShow(int number) throws Exception {
        String project = "/projects/" + InventedProjects.id(number);
        return Timing.millis(() -> {
            api.put(project, InventedProjects.json(number));
            while (!api.get("/portfolio" + project).required("name").asText().equals("Project " + number)) {
                Thread.sleep(5);
            }
        });
    }

    @Override
    public void close() {
        saver.shutdownNow();
    }
}
