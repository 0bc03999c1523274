package dev.cocomo.estimation.model;

import dev.cocomo.estimation.model.Reestimation.ReestimationStatus;
import dev.cocomo.estimation.project.Outcome;
import dev.cocomo.estimation.project.Projects;
import dev.cocomo.events.Change;
import dev.cocomo.events.ProjectState;
import dev.cocomo.kit.Batches;
import dev.cocomo.kit.Lease;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.Worker;
import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.Store;
import dev.cocomo.kit.store.Stored;
import dev.cocomo.kit.store.Write;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Re-estimates the projects that follow a model that has changed. There is no job to enqueue and so none to lose: work
 * is due whenever the models differ from those of the last finished run.
 */
@Singleton
public final class Reestimator {
    private static final String RUN = "latest";
    private static final String AS_SHIPPED = "default#0";
    private static final int PROJECTS_A_BATCH = 500;
    private static final Duration LEASE_TERM = Duration.ofSeconds(10);

    private final Documents<ReestimationRun> runs;
    private final ModelLibrary models;
    private final Projects projects;
    private final Clock clock;
    private final Lease lease;
    private final Worker worker = new Worker("reestimator", Duration.ofSeconds(2), this::step);

    Reestimator(Store documents, ModelLibrary models, Projects projects, Clock clock) {
        this.runs = documents.open(Service.ESTIMATION, "reestimation", ReestimationRun.class);
        this.models = models;
        this.projects = projects;
        this.clock = clock;
        this.lease = new Lease(LEASE_TERM, clock);
    }

    void start(@Observes StartupEvent event) {
        worker.start();
    }

    void wake(@Observes ModelEditor.ModelsChanged event) {
        worker.wake();
    }

    void stop(@Observes ShutdownEvent event) {
        worker.close();
    }

    public Reestimation progress() {
        Optional<ReestimationRun> run = runs.value(RUN);
        if (!modelsNow().equals(run.map(ReestimationRun::models).orElse(AS_SHIPPED))) {
            return Reestimation.empty(ReestimationStatus.QUEUED);
        }
        return run.map(Reestimation::of).orElse(Reestimation.empty(ReestimationStatus.FINISHED));
    }

    /** A model's first version is left out: no project can have been estimated with an earlier one. */
    private String modelsNow() {
        return "default#" + models.defaultModel().revision()
                + models.list().stream()
                        .filter(model -> model.version() > 1)
                        .map(model -> " " + model.id() + "@" + model.version())
                        .collect(Collectors.joining());
    }

    private boolean step() {
        Optional<Stored<ReestimationRun>> stored = runs.find(RUN);
        String target = modelsNow();
        if (!target.equals(stored.map(run -> run.value().models()).orElse(AS_SHIPPED))) {
            runs.write(new Write<>(
                    RUN,
                    stored.map(Stored::version).orElse(0L),
                    ReestimationRun.start(target, projects.count(), lease.holder(), clock.instant())));
            return true;
        }
        if (stored.isEmpty()
                || stored.get().value().finished()
                || isAnothers(stored.get().value())) {
            return false;
        }
        // Two replicas that both think it theirs repeat a batch, which changes nothing, and one write fails.
        runs.write(stored.get().replaceWith(advance(stored.get().value())));
        return true;
    }

    private boolean isAnothers(ReestimationRun run) {
        return lease.isAnothers(run.owner(), lease.endAfter(run.updatedAt()));
    }

    private ReestimationRun advance(ReestimationRun run) {
        List<Stored<ProjectState>> batch =
                Batches.next(projects.scan(run.cursor()).iterator(), PROJECTS_A_BATCH, Stored::size);
        Change change = new Change("cocomo", clock.instant(), Change.Cause.MODEL, "The model that it follows changed");
        Map<String, Outcome> outcomes = projects.reestimate(batch, change);
        List<Reestimation.Failure> failures = new ArrayList<>();
        outcomes.forEach((id, outcome) -> {
            if (outcome instanceof Outcome.Refused refused) {
                failures.add(new Reestimation.Failure(
                        id, String.valueOf(refused.reason().getMessage())));
            }
        });
        long saved = outcomes.values().stream()
                .filter(Outcome.Saved.class::isInstance)
                .count();
        return run.after(batch.stream().map(Stored::id).toList(), saved, failures, lease.holder(), clock.instant());
    }
}
