package dev.cocomo.calibration.decision;

import dev.cocomo.calibration.job.Job;
import dev.cocomo.calibration.job.Jobs;
import dev.cocomo.calibration.job.KnownModels;
import dev.cocomo.calibration.job.Lineage;
import dev.cocomo.calibration.job.Results;
import dev.cocomo.events.CalibrationDecision;
import dev.cocomo.events.Change;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.Store;
import dev.cocomo.kit.store.Write;
import dev.cocomo.model.parameters.Model;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** Accepts calibrations and undoes that. Each decision is published, and the estimation service carries it out. */
@Startup
@Singleton
public final class Decisions {

    private final Documents<CalibrationDecision> decisions;
    private final Jobs jobs;
    private final Results results;
    private final Lineage lineage;
    private final KnownModels models;

    Decisions(Store store, Jobs jobs, Results results, Lineage lineage, KnownModels models) {
        this.decisions = store.openPublished(
                Service.CALIBRATION,
                "decisions",
                CalibrationDecision.class,
                stored -> List.of(stored.value().toEvent()));
        this.jobs = jobs;
        this.results = results;
        this.lineage = lineage;
        this.models = models;
    }

    public Optional<CalibrationDecision> find(String calibration) {
        return decisions.value(calibration);
    }

    /** Accepting again in the same way changes nothing, so a retry is safe. */
    public void accept(String calibration, Acceptance acceptance, Change change) {
        Job job = jobs.get(calibration);
        Model fitted = fitted(job, acceptance);
        decisions.update(calibration, old -> {
            Optional<CalibrationDecision> standing = old.filter(CalibrationDecision::accepted);
            if (standing.isEmpty()) {
                return accepted(job, old.map(CalibrationDecision::revision).orElse(0L), fitted, acceptance, change);
            }
            String model = standing.get().fitted().id();
            if (!model.equals(fitted.id()) || standing.get().makeDefault() != acceptance.makeDefault()) {
                throw RefusedException.conflict("The calibration has been accepted in another way, into the model '"
                        + model + "'; undo that first");
            }
            return standing.get();
        });
    }

    /** Leaves alone whatever has been decided already, an undo included. */
    public void acceptIfUndecided(Job job, Acceptance acceptance, Change change) {
        decisions.write(Write.create(job.id(), accepted(job, 0, fitted(job, acceptance), acceptance, change)));
    }

    private Model fitted(Job job, Acceptance acceptance) {
        String id = acceptance.modelFor(job);
        String name = models.list().stream()
                .filter(model -> model.id().equals(id))
                .map(Model::name)
                .findFirst()
                .orElse(id);
        Model fitted = results.model(job).withId(id, 1).withName(name);
        lineage.record(job, fitted);
        return fitted;
    }

    private static CalibrationDecision accepted(
            Job job, long lastRevision, Model fitted, Acceptance acceptance, Change change) {
        return new CalibrationDecision(
                job.id(), lastRevision + 1, true, fitted, job.input().baseModel(), acceptance.makeDefault(), change);
    }

    public void undo(String calibration, Change change) {
        decisions.update(jobs.get(calibration).id(), old -> {
            CalibrationDecision last =
                    old.orElseThrow(() -> RefusedException.conflict("The calibration has not been accepted"));
            return last.accepted()
                    ? new CalibrationDecision(
                            calibration,
                            last.revision() + 1,
                            false,
                            last.fitted(),
                            last.base(),
                            last.makeDefault(),
                            change)
                    : last;
        });
    }
}
