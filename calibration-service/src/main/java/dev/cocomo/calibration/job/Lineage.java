package dev.cocomo.calibration.job;

import dev.cocomo.formats.archive.Digests;
import dev.cocomo.formats.json.Json;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.Store;
import dev.cocomo.model.calibration.ArchivedProject;
import dev.cocomo.model.calibration.Baseline;
import dev.cocomo.model.calibration.Residual;
import dev.cocomo.model.parameters.LearnedInterval;
import dev.cocomo.model.parameters.Model;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Knows which calibration a model came from, so that a new one is compared with it fairly. A model is recognised by
 * its content, which follows it through copies, undos and new names.
 */
@Singleton
public final class Lineage {

    record Origin(String job) {}

    private final Documents<Origin> origins;
    private final Jobs jobs;
    private final Results results;

    Lineage(Store store, Jobs jobs, Results results) {
        this.origins = store.open(Service.CALIBRATION, "origins", Origin.class);
        this.jobs = jobs;
        this.results = results;
    }

    public void record(Job job, Model fitted) {
        fingerprints(fitted).forEach(key -> origins.update(key, old -> new Origin(job.id())));
    }

    /** The exact values first; then the interval alone, which stays the same when someone edits a table. */
    private static List<String> fingerprints(Model model) {
        String exact =
                Digests.of(Json.write(model.withId("any", 1).withName("any").withDescription("")));
        LearnedInterval interval = model.interval();
        return interval == null ? List.of(exact) : List.of(exact, Digests.of(Json.write(interval)));
    }

    /**
     * Where the current model was fitted on some of these projects, it is judged by its held-out estimates of them,
     * and the new fit starts from where that one did. Values that a person has edited since are started from as they
     * are.
     */
    Baseline baseline(Model current, List<ArchivedProject> projects) {
        Optional<Job> origin = fingerprints(current).stream()
                .flatMap(key -> origins.value(key).stream())
                .findFirst()
                .flatMap(found -> jobs.find(found.job()));
        if (origin.isEmpty()) {
            return Baseline.of(current);
        }
        Map<String, Double> seen =
                results.residuals(origin.get()).collect(Collectors.toMap(Residual::id, Residual::heldOutFactor));
        boolean shared = projects.stream().anyMatch(project -> seen.containsKey(project.id()));
        boolean unedited =
                current.parameters().equals(results.model(origin.get()).parameters());
        return new Baseline(current, shared && unedited ? results.start(origin.get()) : current.parameters(), seen);
    }
}
