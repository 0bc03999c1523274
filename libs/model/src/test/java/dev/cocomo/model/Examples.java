package dev.cocomo.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.project.AdaptedCode;
import dev.cocomo.model.project.Amount;
import dev.cocomo.model.project.ApplicationPoints;
import dev.cocomo.model.project.FunctionPoints;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectBuilder;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Size;
import dev.cocomo.model.project.Stage;
import dev.cocomo.model.rating.Compliance;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.ProcessArea;
import dev.cocomo.model.rating.Rated;
import dev.cocomo.model.rating.Rating;
import dev.cocomo.model.rating.RatingRange;
import dev.cocomo.model.rating.ScaleFactor;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Short ways to write projects in tests. */
public final class Examples {
    private Examples() {}

    /** Ratings are written as {@code "RELY H, PVOL L"}. */
    public static ProjectModule module(String name, double sloc, String ratings) {
        ProjectModule module = ProjectModule.of(name, sloc);
        for (String pair : ratings.isEmpty() ? new String[0] : ratings.split(", ")) {
            module = module.withRating(Driver.parse(pair.split(" ")[0]), pair.split(" ")[1]);
        }
        return module;
    }

    /** Scale factors are written as {@code "H L H VH N"}, in the order PREC, FLEX, RESL, TEAM, PMAT. */
    public static ProjectBuilder project(String scaleFactors, ProjectModule... modules) {
        ProjectBuilder builder = Project.builder("Example").modules(List.of(modules));
        String[] ratings = scaleFactors.split(" ");
        for (ScaleFactor factor : ScaleFactor.values()) {
            builder.scaleFactor(factor, ratings[factor.ordinal()]);
        }
        return builder;
    }

    public static Estimate estimate(Project project) {
        return Estimator.estimate(project, Models.cocomo2000());
    }

    public static Estimate estimate(ProjectModule... modules) {
        return estimate(Project.of("Example", modules));
    }

    /** Asserts that each value rounds to the figure that a source printed. */
    public static void assertPrinted(String printed, double... values) {
        String[] figures = printed.split(" ");
        assertThat(values).hasSize(figures.length);
        for (int i = 0; i < figures.length; i++) {
            double half = 0.5000001 * Math.pow(10, -new BigDecimal(figures[i]).scale());
            assertThat(values[i])
                    .as("figure %d of %s", i + 1, printed)
                    .isCloseTo(Double.parseDouble(figures[i]), within(half));
        }
    }

    /** Asserts that two results agree but for rounding. */
    public static void assertSame(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-9 * Math.max(1, Math.abs(expected))));
    }

    /** A project of any stage that uses most kinds of input, the same for the same seed. */
    public static Project random(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Stage stage = Stage.values()[random.nextInt(5) % 3];
        ProjectBuilder builder = Project.builder("Random").stage(stage).schedule(rating(Driver.SCED, random));
        for (ScaleFactor factor : ScaleFactor.values()) {
            builder.scaleFactor(factor, rating(factor, random));
        }
        if (random.nextInt(4) == 0) {
            builder.hoursPerPersonMonth(random.nextDouble(120, 180))
                    .processAreas(Map.of(ProcessArea.TRAINING, Compliance.FREQUENTLY));
        }
        for (int i = random.nextInt(1, 5); i > 0; i--) {
            ProjectModule module =
                    ProjectModule.of("M" + i, size(stage, random)).withLaborRate(random.nextInt(1, 20) * 1000);
            for (Driver driver : stage.drivers()) {
                module = random.nextInt(3) == 0 ? module.withRating(driver, rating(driver, random)) : module;
            }
            builder.module(module);
        }
        return builder.build();
    }

    private static Size size(Stage stage, SplittableRandom random) {
        if (stage == Stage.APPLICATION_COMPOSITION) {
            return Size.ZERO.withApplicationPoints(new ApplicationPoints(
                    List.of(new ApplicationPoints.Screens(null, Amount.of(random.nextInt(1, 40)), 4, 2)),
                    List.of(),
                    Amount.of(random.nextInt(9)),
                    Amount.of(random.nextInt(50)),
                    rating(Driver.SCED, random)));
        }
        AdaptedCode adapted = AdaptedCode.of(random.nextInt(50_000), random.nextInt(100), random.nextInt(100), 60)
                .withTranslation(random.nextInt(60), 2400);
        return Size.ofSloc(random.nextInt(100, 200_000))
                .withRevl(random.nextInt(30))
                .withFunctionPoints(random.nextBoolean() ? FunctionPoints.of(random.nextInt(500), "java") : null)
                .withAdapted(random.nextBoolean() ? List.of(adapted) : List.of());
    }

    private static RatingRange rating(Rated rated, SplittableRandom random) {
        return RatingRange.of(Rating.atStep(random.nextInt(
                Rating.of(rated.lowest()).step(), Rating.of(rated.highest()).step() + 1)));
    }
}
