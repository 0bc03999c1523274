package dev.cocomo.standalone.demo;

import dev.cocomo.kit.Service;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.kit.settings.DemoSettings;
import dev.cocomo.kit.settings.RequiredSettings;
import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.Store;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** Loads the demo into an empty installation, once. A load that was cut off carries on from its last whole step. */
@Singleton
public final class Demo {
    private static final String ID = "demo";

    /** @param today the day of the first attempt, from which all dates are counted */
    record Loading(LocalDate today, int stepsDone) {}

    /** @param loadedNow false if it had been loaded before */
    public record Outcome(boolean loadedNow, int projectCount) {}

    private final Documents<Loading> loadings;
    private final Clock clock;
    private final boolean available;
    private final String url;

    Demo(Store store, Clock clock, DemoSettings settings, RequiredSettings server) {
        this.loadings = store.open(Service.ESTIMATION, "demo", Loading.class);
        this.clock = clock;
        this.available = settings.available();
        this.url = server.url();
    }

    /** For the start of a server, which is of use without the demo too. */
    public void loadOrWarn() {
        try {
            load();
        } catch (RuntimeException e) {
            System.err.println("warning: --demo: " + e.getMessage());
        }
    }

    public synchronized Outcome load() {
        if (!available) {
            throw RefusedException.conflict("The demo is for a server without sign-in");
        }
        OwnApi api = new OwnApi(url);
        Optional<Loading> earlier = loadings.value(ID);
        if (earlier.isEmpty() && !api.get("/projects?limit=1").path("items").isEmpty()) {
            throw RefusedException.conflict(
                    "There are projects here already, and invented ones would be added to their totals."
                            + " Give the demo a folder of its own with --data");
        }
        Loading loading = earlier.orElseGet(() -> new Loading(LocalDate.now(clock), 0));
        Organisation organisation = Organisation.read();
        List<Runnable> steps = new Story(api, organisation, loading.today()).steps();
        save(loading);
        for (int step = loading.stepsDone(); step < steps.size(); step++) {
            steps.get(step).run();
            save(new Loading(loading.today(), step + 1));
        }
        return new Outcome(
                loading.stepsDone() < steps.size(), organisation.projects().size());
    }

    private void save(Loading loading) {
        loadings.update(ID, old -> loading);
    }
}
