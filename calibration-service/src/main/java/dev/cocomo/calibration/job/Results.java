package dev.cocomo.calibration.job;

import com.google.common.collect.Lists;
import dev.cocomo.calibration.archive.Archive;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.Ids;
import dev.cocomo.kit.store.Page;
import dev.cocomo.kit.store.Store;
import dev.cocomo.kit.store.Write;
import dev.cocomo.model.calibration.Calibration;
import dev.cocomo.model.calibration.CalibrationResult;
import dev.cocomo.model.calibration.Residual;
import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.Parameters;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Keeps what jobs found. A job gives the same result each time that it runs, so the first to be written stands. */
@Singleton
public final class Results {

    /** Residuals are stored this many to a document, and a result shows the first such part. */
    public static final int RESIDUALS_A_PART = 1000;

    record Part(List<Residual> residuals) {}

    /** @param start the parameters that the fit started from */
    record Fit(Model model, Parameters start) {}

    private final Documents<CalibrationResult> results;
    private final Documents<Fit> fits;
    private final Documents<Part> parts;

    Results(Store store) {
        results = store.open(Service.CALIBRATION, "results", CalibrationResult.class);
        fits = store.open(Service.CALIBRATION, "fits", Fit.class);
        parts = store.open(Service.CALIBRATION, "residuals", Part.class);
    }

    void save(String job, Calibration calibration, Parameters start) {
        List<List<Residual>> residuals = Lists.partition(calibration.result().residuals(), RESIDUALS_A_PART);
        for (int number = 0; number < residuals.size(); number++) {
            parts.write(Write.create(Ids.numbered(job, number), new Part(residuals.get(number))));
        }
        fits.write(Write.create(job, new Fit(calibration.model(), start)));
        results.write(Write.create(job, calibration.result().withResiduals(List.of())));
    }

    /** Without its residuals. */
    public CalibrationResult summary(Job job) {
        return results.value(succeeded(job)).orElseThrow();
    }

    public Model model(Job job) {
        return fits.value(succeeded(job)).orElseThrow().model();
    }

    Parameters start(Job job) {
        return fits.value(succeeded(job)).orElseThrow().start();
    }

    public Stream<Residual> residuals(Job job) {
        return parts.scan(succeeded(job) + "/").flatMap(part -> part.value().residuals().stream());
    }

    /** The cursor is the number of residuals before the page. */
    public Page<Residual> residuals(Job job, int after, int limit) {
        new Checks()
                .between("after", after, 0, Archive.MOST_PROJECTS)
                .between("limit", limit, 1, Page.MAX_LIMIT)
                .done();
        int count = summary(job).projectCount();
        List<Residual> found = IntStream.rangeClosed(after / RESIDUALS_A_PART, (after + limit - 1) / RESIDUALS_A_PART)
                .mapToObj(number -> parts.value(Ids.numbered(job.id(), number)))
                .flatMap(Optional::stream)
                .flatMap(part -> part.residuals().stream())
                .skip(after % RESIDUALS_A_PART)
                .limit(limit)
                .toList();
        return new Page<>(found, after + limit < count ? Integer.toString(after + limit) : null);
    }

    private static String succeeded(Job job) {
        if (job.status() != JobStatus.SUCCEEDED) {
            throw RefusedException.conflict("The calibration has no result: its status is " + Words.of(job.status()));
        }
        return job.id();
    }
}
