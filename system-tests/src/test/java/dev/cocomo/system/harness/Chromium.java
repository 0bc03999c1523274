package dev.cocomo.system.harness;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import dev.cocomo.fixtures.Prerequisites;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The one browser that all journeys share: the machine's own, never a download. */
public final class Chromium {
    private static Playwright playwright;
    private static Browser shared;

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(Chromium::stopShared));
    }

    private Chromium() {}

    public static synchronized Browser shared() {
        if (shared == null) {
            Optional<Path> program = candidates().filter(Files::isExecutable).findFirst();
            Prerequisites.require(
                    program.isPresent(), "no Chromium was found; install it or set -Dcocomo.chromium=FILE");
            playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            shared = playwright.chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(program.get()));
        }
        return shared;
    }

    public static synchronized void stopShared() {
        if (playwright != null) {
            playwright.close();
            playwright = null;
            shared = null;
        }
    }

    private static Stream<Path> candidates() {
        String setting = System.getProperty("cocomo.chromium");
        if (setting != null) {
            return Stream.of(Path.of(setting));
        }
        // The headless shell is the same engine without the windows, and opens a tab much sooner.
        return Stream.of("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
                .flatMap(name -> Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)));
    }
}
