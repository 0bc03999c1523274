package dev.cocomo.model.project;

import static dev.cocomo.model.Examples.assertSame;
import static dev.cocomo.model.Examples.estimate;
import static dev.cocomo.model.Examples.module;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cocomo.model.Examples;
import dev.cocomo.model.calibration.ArchivedProject;
import dev.cocomo.model.calibration.CalibrationMethod;
import dev.cocomo.model.calibration.Calibrator;
import dev.cocomo.model.comparison.Comparison;
import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.estimate.ModuleEstimate;
import dev.cocomo.model.estimate.Profiler;
import dev.cocomo.model.maintenance.Maintenance;
import dev.cocomo.model.maintenance.MaintenancePlan;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.planning.Planner;
import dev.cocomo.model.planning.PlanningQuestion;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.Level;
import dev.cocomo.model.rating.Rating;
import dev.cocomo.model.rating.RatingRange;
import dev.cocomo.model.simulation.MonteCarlo;
import dev.cocomo.model.simulation.SimulationSettings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class DefaultsTest {
    private static final Model MODEL = Models.cocomo2000();
    private static final ModuleDefaults DEFAULTS = ModuleDefaults.of(9000, Map.of(Driver.CPLX, RatingRange.of("H")));

    /** One project twice: with defaults, and with the same values typed into each module. */
    private record Twins(Project brief, Project full) {
        static Twins of(long seed) {
            SplittableRandom random = new SplittableRandom(seed);
            Project base = Examples.random(seed);
            Map<Driver, RatingRange> shared = new HashMap<>();
            base.stage().drivers().stream()
                    .filter(driver -> random.nextBoolean())
                    .forEach(driver -> shared.put(driver, range(driver, random)));
            List<ProjectModule> brief = new ArrayList<>();
            List<ProjectModule> full = new ArrayList<>();
            for (ProjectModule module : base.modules()) {
                int kindOfRate = random.nextInt(4);
                ProjectModule own = kindOfRate == 0 ? module.withOwnLaborRate(0) : module;
                brief.add(kindOfRate > 1 ? own.withLaborRate(0) : own);
                ProjectModule typed = kindOfRate > 1 ? own.withLaborRate(7500) : own;
                for (Driver driver : shared.keySet()) {
                    typed = module.ratings().containsKey(driver) ? typed : typed.withRating(driver, shared.get(driver));
                }
                full.add(typed);
            }
            return new Twins(
                    base.toBuilder()
                            .modules(brief)
                            .defaults(ModuleDefaults.of(7500, shared))
                            .build(),
                    base.withModules(full));
        }

        private static RatingRange range(Driver driver, SplittableRandom random) {
            Rating likely =
                    Rating.of(driver.levels().get(random.nextInt(driver.levels().size())));
            return random.nextBoolean()
                    ? RatingRange.of(likely)
                    : new RatingRange(Rating.of(driver.lowest()), likely, Rating.of(driver.highest()));
        }
    }

    @Test
    void aProjectWithDefaultsEqualsItselfWrittenOutInFull() {
        Project other = Examples.random(1000);
        List<Function<Project, Object>> readers = List.of(
                Project::resolved,
                project -> Estimator.estimate(project, MODEL),
                project -> Estimator.explain(project, MODEL),
                project -> Profiler.profile(project, MODEL.parameters()),
                project -> MonteCarlo.simulate(project, MODEL, SimulationSettings.of(100, 1)),
                project -> Planner.answer(project, MODEL, PlanningQuestion.ofPeople(12)),
                project -> Planner.answer(project, MODEL, PlanningQuestion.ofMonths(20)),
                project -> Maintenance.follow(project, MODEL, MaintenancePlan.of(3, 5, 10)),
                project -> Comparison.of(other, MODEL, project, Models.cocomo1997()),
                project -> Comparison.of(project, MODEL, other, MODEL));
        for (long seed = 0; seed < 40; seed++) {
            Twins twins = Twins.of(seed);
            for (Function<Project, Object> reader : readers) {
                assertThat(reader.apply(twins.brief))
                        .as("seed %d, reader %d", seed, readers.indexOf(reader))
                        .isEqualTo(reader.apply(twins.full));
            }
            assertThat(Comparison.of(twins.brief, MODEL, twins.full, MODEL).causes())
                    .isEmpty();
        }
    }

    @Test
    void finishedProjectsCalibrateAsIfWrittenOutInFull() {
        Function<Function<Twins, Project>, Model> calibrated = side -> Calibrator.calibrate(
                        LongStream.range(0, 30)
                                .mapToObj(seed -> finished(seed, side.apply(Twins.of(seed))))
                                .toList(),
                        MODEL,
                        CalibrationMethod.ANALOGY)
                .model();

        assertThat(calibrated.apply(Twins::brief)).isEqualTo(calibrated.apply(Twins::full));
    }

    private static ArchivedProject finished(long seed, Project project) {
        double effortPm = estimate(project).mostLikely().effortPm() * (1 + seed % 5 / 10.0);
        return ArchivedProject.of(
                "p" + seed,
                project.toBuilder().actuals(new Actuals(effortPm, null, null)).build());
    }

    @Test
    void aModuleOverridesThemAlsoBackToNominalAndToNothing() {
        Estimate estimate = estimate(Project.builder("P")
                .defaults(DEFAULTS)
                .module(module("Takes both", 5000, ""))
                .module(module("Nominal and unpaid", 5000, "CPLX N").withOwnLaborRate(0))
                .module(module("Its own", 5000, "CPLX L").withLaborRate(100))
                .build());

        assertThat(estimate.modules()).extracting(ModuleEstimate::eaf).containsExactly(1.17, 1.0, 0.87);
        assertThat(estimate.modules()).extracting(ModuleEstimate::laborRate).containsExactly(9000.0, 0.0, 100.0);
        assertThat(estimate.warnings()).isEmpty();
    }

    @Test
    void changingStageKeepsBothSetsOfRatingsAndCountsOne() {
        Project late = Project.builder("P")
                .defaults(DEFAULTS)
                .module(module("M", 10_000, "RELY VH, RUSE H"))
                .build();
        Project early = late.atStage(Stage.EARLY_DESIGN);
        Project rated = early.withModules(List.of(early.modules().get(0).withRating(Driver.PERS, "H")));
        Project back = rated.atStage(Stage.POST_ARCHITECTURE);

        assertSame(estimate(rated).modules().get(0).eaf(), 1.07 * 0.83);
        assertSame(estimate(back).modules().get(0).eaf(), 1.26 * 1.07 * 1.17);
        assertThat(back.modules().get(0).keptRatings()).isEqualTo(Map.of(Driver.PERS, RatingRange.of(Level.H)));
        assertThat(back.atStage(Stage.EARLY_DESIGN)).isEqualTo(rated);
        assertThat(early.atStage(Stage.POST_ARCHITECTURE)).isEqualTo(late);
    }

    @Test
    void aRatingOnTheWrongSideIsRefused() {
        Project early = Project.of("P", module("M", 1, "RELY H")).atStage(Stage.EARLY_DESIGN);

        assertThatThrownBy(() -> early.toBuilder().defaults(DEFAULTS).build())
                .hasMessageContaining("defaults.ratings.CPLX");
        assertThatThrownBy(
                        () -> early.toBuilder().stage(Stage.POST_ARCHITECTURE).build())
                .hasMessageContaining("modules[0].keptRatings.RELY");
    }
}
