package dev.cocomo.model.estimate;

import dev.cocomo.model.analogy.DriverValues;
import dev.cocomo.model.analogy.Profile;
import dev.cocomo.model.equation.Effort;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.parameters.Parameters;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Stage;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.Level;
import dev.cocomo.model.rating.Rating;
import dev.cocomo.model.rating.RatingTable;
import dev.cocomo.model.rating.Ratings;
import dev.cocomo.model.rating.ScaleFactor;
import dev.cocomo.model.sizing.Sizing;
import java.util.Optional;

/** Reduces a project to one size and one figure a driver. Its modules count by their share of the effort. */
public final class Profiler {

    private static final int FIRST_DRIVER = ScaleFactor.values().length;

    private final double[] effects = new double[DriverValues.KEYS.size()];
    private final double[] levels = new double[DriverValues.KEYS.size()];
    private final RatingTable<Driver> table;

    private Profiler(RatingTable<Driver> table) {
        this.table = table;
    }

    /** Nothing for a project that has no lines of code. */
    public static Optional<Profile> profile(Project given, Parameters parameters) {
        Project project = given.resolved();
        if (project.stage() == Stage.APPLICATION_COMPOSITION) {
            return Optional.empty();
        }
        Profiler profiler = new Profiler(parameters.table(project.stage().table()));
        double[] efforts = new double[project.modules().size()];
        double sloc = 0;
        double effort = 0;
        for (int i = 0; i < efforts.length; i++) {
            ProjectModule module = project.modules().get(i);
            double lines = lines(module, i, parameters);
            efforts[i] = lines * profiler.table.product(Ratings.of(module.ratings()));
            sloc += lines;
            effort += efforts[i];
        }
        if (!(effort > 0)) {
            return Optional.empty();
        }
        for (int i = 0; i < efforts.length; i++) {
            double share = efforts[i] / effort;
            project.modules().get(i).ratings().forEach((driver, range) -> profiler.add(driver, range.likely(), share));
        }
        profiler.add(Driver.SCED, project.schedule().likely(), 1);
        profiler.addScaleFactors(project, parameters, Math.log(sloc / 1000));
        return Optional.of(
                new Profile(sloc, DriverValues.of(profiler.effects), DriverValues.of(profiler.levels), project.tags()));
    }

    private static double lines(ProjectModule module, int index, Parameters parameters) {
        try {
            return Sizing.measure(module.size(), parameters).sloc();
        } catch (InvalidInputException e) {
            throw e.under("modules[" + index + "].size");
        }
    }

    private void add(Driver driver, Rating rating, double share) {
        int k = FIRST_DRIVER + driver.ordinal();
        effects[k] += share * Math.log(table.value(driver, rating) / table.value(driver, Level.N));
        levels[k] += share * aboveNominal(rating.step());
    }

    private void addScaleFactors(Project project, Parameters parameters, double logSize) {
        for (ScaleFactor factor : ScaleFactor.values()) {
            double nominal = parameters.scaleFactorTable().value(factor, Level.N);
            effects[factor.ordinal()] =
                    Effort.scaleTerm(ScaleFactors.value(project, parameters, factor) - nominal) * logSize;
            levels[factor.ordinal()] = aboveNominal(ScaleFactors.step(project, factor));
        }
    }

    private static double aboveNominal(double step) {
        return (step - Rating.NOMINAL.step()) / Rating.STEPS_PER_LEVEL;
    }
}
