package dev.cocomo.benchmarks.page;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import dev.cocomo.benchmarks.Result;
import dev.cocomo.benchmarks.Suite;
import dev.cocomo.benchmarks.Timing;
import dev.cocomo.benchmarks.server.Server;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** From Enter in a cell of the grid until the frame that shows the saved estimate has been painted. */
public final class GridSuite implements Suite {
    private static final int FEW = 5;
    private static final int MANY = 200;
    private static final String EDIT = """
            lines => new Promise(resolve => {
              const total = document.querySelector('#modules tfoot');
              const cell = document.querySelector('[data-cell=newSloc]');
              cell.focus();
              cell.value = lines;
              requestAnimationFrame(() => setTimeout(() => {
                const start = performance.now();
                new MutationObserver((_, observer) => {
                  observer.disconnect();
                  requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
                }).observe(total, {characterData: true, subtree: true});
                cell.dispatchEvent(new KeyboardEvent('keydown', {key: 'Enter', bubbles: true}));
              }, 100));
            })""";

    @Override
    public List<Result> run(boolean quick) throws Exception {
        Path chromium = Path.of(Objects.requireNonNullElse(System.getenv("CHROMIUM"), "/usr/bin/chromium"));
        try (Server server = new Server();
                Playwright playwright = Playwright.create(
                        new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")))) {
            Browser browser = playwright.chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(chromium));
            Page few = open(server, browser, FEW);
            Page many = open(server, browser, MANY);
            List<Double> withFew = new ArrayList<>();
            List<Double> withMany = new ArrayList<>();
            int edits = quick ? 10 : 30;
            // The first half warms up.
            for (int i = 0; i < 2 * edits; i++) {
                withFew.add(((Number) few.evaluate(EDIT, 20_000 + 500 * i)).doubleValue());
                withMany.add(((Number) many.evaluate(EDIT, 20_000 + 500 * i)).doubleValue());
            }
            List<Double> measured = withMany.subList(edits, 2 * edits);
            return List.of(
                    Result.ratioAtMost(
                            "An edit in the grid, 200 modules against 5",
                            Timing.percentile(measured, 50),
                            Timing.percentile(withFew.subList(edits, 2 * edits), 50),
                            "ms",
                            3),
                    Result.under("That edit with 200 modules, p95", Timing.percentile(measured, 95), "ms", 300));
        }
    }

    private static Page open(Server server, Browser browser, int count) throws Exception {
        String modules = IntStream.range(0, count)
                .mapToObj(i -> """
                {"name": "Module %d", "laborRate": 9000, "ratings": {"CPLX": "H", "ACAP": "L"}, "size": {"newSloc": %d}}""".formatted(i, 1000 + 37 * i))
                .collect(Collectors.joining(","));
        server.api().put("/projects/grid-" + count, "{\"name\": \"Invented\", \"modules\": [" + modules + "]}");
        Page page = browser.newPage(new Browser.NewPageOptions().setViewportSize(1440, 900));
        page.navigate("http://127.0.0.1:" + server.port() + "/projects/grid-" + count);
        return page;
    }
}
