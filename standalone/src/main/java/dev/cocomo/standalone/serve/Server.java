package dev.cocomo.standalone.serve;

import dev.cocomo.kit.Worker;
import dev.cocomo.kit.health.ReadinessCheck;
import dev.cocomo.kit.settings.DemoSettings;
import dev.cocomo.kit.settings.RequiredSettings;
import dev.cocomo.standalone.demo.Demo;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.time.Duration;
import org.eclipse.microprofile.health.Readiness;

/** The running application. It prints its address once it is ready, and waits to be stopped. */
public final class Server implements QuarkusApplication {
    static final String LOAD_DEMO = "cocomo.demo.load";

    private static final Duration PATIENCE = Duration.ofSeconds(45);

    private final ReadinessCheck readiness;
    private final Demo demo;
    private final boolean loadDemo;
    private long explainAt = System.nanoTime() + PATIENCE.toNanos();
    private final String url;
    private boolean announced;

    Server(@Readiness ReadinessCheck readiness, Demo demo, DemoSettings settings, RequiredSettings server) {
        this.readiness = readiness;
        this.demo = demo;
        this.loadDemo = settings.load();
        this.url = server.url();
    }

    @Override
    public int run(String... args) {
        try (Worker announcer = new Worker("announcer", Duration.ofMillis(100), this::announce)) {
            announcer.start();
            Quarkus.waitForExit();
        }
        return 0;
    }

    private boolean announce() {
        if (!announced && System.nanoTime() - explainAt > 0) {
            explainAt += PATIENCE.toNanos();
            System.err.println("Still waiting for " + String.join("; ", readiness.waitingFor()));
        }
        if (!announced && readiness.waitingFor().isEmpty()) {
            announced = true;
            if (loadDemo) {
                demo.loadOrWarn();
            }
            System.out.println("COCOMO is ready at " + url);
        }
        return false;
    }
}
