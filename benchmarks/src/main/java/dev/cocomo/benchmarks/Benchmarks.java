package dev.cocomo.benchmarks;

import dev.cocomo.benchmarks.calibration.CalibrationSuite;
import dev.cocomo.benchmarks.command.CountSuite;
import dev.cocomo.benchmarks.command.ForecastSuite;
import dev.cocomo.benchmarks.command.ServeSuite;
import dev.cocomo.benchmarks.command.StartSuite;
import dev.cocomo.benchmarks.events.EventSuite;
import dev.cocomo.benchmarks.levelling.LevellingSuite;
import dev.cocomo.benchmarks.model.ModelSuite;
import dev.cocomo.benchmarks.page.GridSuite;
import dev.cocomo.benchmarks.route.RouteSuite;
import dev.cocomo.benchmarks.scale.FirstRequestSuite;
import dev.cocomo.benchmarks.scale.ScaleSuite;
import dev.cocomo.benchmarks.stream.StreamSuite;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs the named suites, or all of them, and prints a Markdown table. Progress goes to standard error. */
public final class Benchmarks {
    private Benchmarks() {}

    private static Map<String, Suite> suites(@Nullable String release) {
        Map<String, Suite> suites = new LinkedHashMap<>();
        suites.put("model", new ModelSuite());
        suites.put("start", new StartSuite(release));
        suites.put("serve", new ServeSuite());
        suites.put("forecast", new ForecastSuite());
        suites.put("count", new CountSuite());
        suites.put("route", new RouteSuite());
        suites.put("events", new EventSuite());
        suites.put("scale", new ScaleSuite());
        suites.put("first-requests", new FirstRequestSuite());
        suites.put("levelling", new LevellingSuite());
        suites.put("stream", new StreamSuite());
        suites.put("calibration", new CalibrationSuite());
        suites.put("grid", new GridSuite());
        return suites;
    }

    public static void main(String[] args) throws Exception {
        List<String> names = new ArrayList<>(List.of(args));
        boolean quick = names.remove("--quick");
        names.remove("--no-build");
        String release = null;
        int flag = names.indexOf("--release");
        if (flag >= 0 && flag + 1 < names.size()) {
            release = names.remove(flag + 1);
            names.remove(flag);
        }
        Map<String, Suite> suites = suites(release);
        if (!suites.keySet().containsAll(names)) {
            System.err.println("Usage: benchmarks/run [--quick] [--no-build] [--release LAUNCHER] " + suites.keySet());
            System.exit(2);
        }
        if (!names.isEmpty()) {
            suites.keySet().retainAll(names);
        }
        System.out.println("| Work | Measured | Baseline | Ratio | Target | Met |");
        System.out.println("|---|---|---|---|---|---|");
        for (Map.Entry<String, Suite> suite : suites.entrySet()) {
            System.err.println("Running " + suite.getKey());
            suite.getValue().run(quick).forEach(result -> System.out.println(result.toRow()));
        }
    }
}
