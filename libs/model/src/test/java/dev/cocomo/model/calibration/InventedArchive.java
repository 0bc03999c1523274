package dev.cocomo.model.calibration;

import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.project.Actuals;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.ScaleFactor;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Invented projects whose actuals come from a known model. */
final class InventedArchive {

    /** What COCOMO II.2000 gives for 10,000 lines with every rating Nominal. */
    static final double TEN_KSLOC_PM = 2.94 * Math.pow(10, 1.0997);

    private static final List<String> RATINGS = List.of("VL", "L", "N", "H", "VH");

    private InventedArchive() {}

    /** @param noise the standard deviation of ln(actual effort / true effort) */
    static List<ArchivedProject> of(int count, Model truth, double noise, long seed) {
        Random random = new Random(seed);
        List<ArchivedProject> archive = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Project project = Project.builder("Project " + i)
                    .scaleFactor(ScaleFactor.PMAT, RATINGS.get(random.nextInt(5)))
                    .tag("unit", "unit " + i % 3)
                    .module(ProjectModule.of("All", 2000 * Math.exp(5 * random.nextDouble()))
                            .withRating(Driver.RELY, RATINGS.get(random.nextInt(5)))
                            .withRating(Driver.ACAP, RATINGS.get(random.nextInt(5))))
                    .build();
            var likely = Estimator.estimate(project, truth).mostLikely();
            Actuals actuals = new Actuals(
                    likely.effortPm() * Math.exp(noise * random.nextGaussian()),
                    likely.scheduleMonths(),
                    LocalDate.of(2000, 1, 1).plusDays(i));
            archive.add(ArchivedProject.of(
                    "p" + i, project.toBuilder().actuals(actuals).build()));
        }
        return archive;
    }

    /** Projects that differ only in the multiple of {@link #TEN_KSLOC_PM} that they took. */
    static List<ArchivedProject> tenKslocTimes(double... factors) {
        List<ArchivedProject> archive = new ArrayList<>();
        for (double factor : factors) {
            Project project = Project.builder("Project " + archive.size())
                    .module(ProjectModule.of("All", 10_000))
                    .actuals(new Actuals(factor * TEN_KSLOC_PM, null, null))
                    .build();
            archive.add(ArchivedProject.of("p" + archive.size(), project));
        }
        return archive;
    }

    static ArchivedProject scaled(ArchivedProject archived, double factor) {
        Actuals actuals = new Actuals(
                archived.actualEffortPm() * factor, null, archived.actuals().finishDate());
        return ArchivedProject.of(
                archived.id(), archived.project().toBuilder().actuals(actuals).build());
    }
}
