package dev.cocomo.calibration.job;

import dev.cocomo.calibration.archive.Shelf;
import dev.cocomo.model.calibration.ArchivedProject;
import dev.cocomo.model.calibration.Baseline;
import dev.cocomo.model.calibration.Calibrator;
import dev.cocomo.model.calibration.Progress;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.ModelChoice;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;

/** The work of a job: reads its input, calibrates, and stores the result. */
@Singleton
final class Computation {

    private final Shelf shelf;
    private final KnownModels models;
    private final Lineage lineage;
    private final Results results;

    Computation(Shelf shelf, KnownModels models, Lineage lineage, Results results) {
        this.shelf = shelf;
        this.models = models;
        this.lineage = lineage;
        this.results = results;
    }

    void run(Job job, Progress progress) {
        JobInput input = job.input();
        Model current = models.resolve(ModelChoice.pinned(input.baseModel()));
        List<ArchivedProject> projects = new ArrayList<>();
        for (int i = 0; i < input.chunks().size(); i++) {
            progress.between(0, 0.1).reached((double) i / input.chunks().size());
            shelf.projects(List.of(input.chunks().get(i))).forEach(projects::add);
        }
        Baseline baseline = lineage.baseline(current, projects);
        results.save(
                job.id(),
                Calibrator.calibrate(projects, baseline, input.options(), progress.between(0.1, 0.99)),
                baseline.start());
    }
}
