package dev.cocomo.system.journeys;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.ScreenshotCaret;
import com.microsoft.playwright.options.WaitForSelectorState;
import dev.cocomo.system.harness.Chromium;
import dev.cocomo.system.harness.Product;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** The base of a test in a real browser. It fails on any script error, missing asset or breach of the security policy. */
public abstract class Journey {
    private static final int PATIENCE_MILLIS = 30_000;
    private static final int LAPTOP = 1440;
    private static final int TABLET = 820;
    private static final int HEIGHT = 900;

    protected Product product;
    protected Page page;
    private final List<String> errors = new ArrayList<>();

    @BeforeEach
    void openTab() {
        Browser browser = Chromium.shared();
        product = server();
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
        page = browser.newPage(
                new Browser.NewPageOptions().setBaseURL(product.url()).setViewportSize(LAPTOP, HEIGHT));
        page.setDefaultTimeout(PATIENCE_MILLIS);
        page.addInitScript("addEventListener('load', () => document.documentElement.dataset.loaded = '')");
        page.onDialog(dialog -> dialog.accept());
        page.onPageError(errors::add);
        page.onConsoleMessage(message -> {
            // The browser and htmx log every refusal, also those that a journey provokes and the page explains.
            boolean refusal = message.text().matches("(?s).*(a status of|Status Error Code) 4\\d\\d.*")
                    && !message.location().matches(".*/(assets|webjars)/.*(?<!htmx.min.js):\\d+:\\d+");
            // A preview gives up a request that a later change has overtaken. One that fails logs htmx:sendError too.
            boolean overtaken = message.text().matches("htmx:(sendAbort|afterRequest)");
            if (message.type().equals("error") && !refusal && !overtaken) {
                errors.add(message.text() + " at " + message.location());
            }
        });
    }

    protected Product server() {
        return Product.shared();
    }

    @AfterEach
    void closeTab() {
        if (page != null) {
            page.close();
        }
        assertThat(errors).as("errors in the browser's console").isEmpty();
    }

    /** The page once its scripts have run. A test is quick enough to press a control before they have. */
    protected Locator loaded() {
        return page.locator("html[data-loaded]");
    }

    protected Locator button(String name) {
        return loaded().getByRole(
                        AriaRole.BUTTON,
                        new Locator.GetByRoleOptions().setName(name).setExact(true));
    }

    protected Locator link(String name) {
        return loaded().getByRole(
                        AriaRole.LINK,
                        new Locator.GetByRoleOptions().setName(name).setExact(true));
    }

    /** The figure and unit of the headline with this label. */
    protected Locator stat(String label) {
        return page.locator(".stat:has(.stat-label:text-is('" + label + "')) .stat-value");
    }

    /**
     * Checks the page as it stands: its charts are drawn, axe finds nothing serious in light or dark, and it fits a
     * tablet. With {@code -Dcocomo.screenshots=true} it
     * leaves {@code name.png} and, dark at a tablet's width, {@code name-dark.png} in {@code target/screenshots}.
     */
    protected void inspect(String name) {
        page.waitForLoadState();
        for (Locator chart : page.locator("cocomo-chart:visible").all()) {
            chart.locator("svg path")
                    .first()
                    .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.ATTACHED));
        }
        screenshot(name);
        assertAccessible(name, "");
        show(ColorScheme.DARK, "dark", TABLET);
        screenshot(name + "-dark");
        assertAccessible(name + " in the dark", "runOnly: ['color-contrast']");
        assertThat((Integer) page.evaluate("document.documentElement.scrollWidth"))
                .as("width of %s on a tablet", name)
                .isLessThanOrEqualTo(TABLET);
        show(ColorScheme.LIGHT, "light", LAPTOP);
    }

    private void show(ColorScheme scheme, String theme, int width) {
        page.setViewportSize(width, HEIGHT);
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
        page.locator("html[data-theme=" + theme + "]").waitFor();
    }

    private void screenshot(String name) {
        if (!Boolean.getBoolean("cocomo.screenshots")) {
            return;
        }
        page.screenshot(new Page.ScreenshotOptions()
                .setFullPage(page.locator("dialog[open]").count() == 0)
                .setCaret(ScreenshotCaret.INITIAL)
                .setPath(Path.of("target", "screenshots", name + ".png")));
    }

    /** Axe's preloading is off because it copies style sheets into the page, which the security policy forbids. */
    private void assertAccessible(String name, String options) {
        if (page.evaluate("typeof axe").equals("undefined")) {
            page.evaluate(AxeBuilder.getAxeScript());
        }
        Object findings = page.evaluate("""
                axe.run({preload: false, resultTypes: ['violations'], %s}).then(({violations}) => violations
                  .filter(({impact}) => ['serious', 'critical'].includes(impact))
                  .flatMap(({id, nodes}) => nodes.slice(0, 3).map((node) => `${id}: ${node.html} ${node.failureSummary}`)))
                """.formatted(options));
        assertThat((List<?>) findings).as("axe on %s", name).isEmpty();
    }
}
