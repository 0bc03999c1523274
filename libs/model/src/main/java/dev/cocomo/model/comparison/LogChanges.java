package dev.cocomo.model.comparison;

import dev.cocomo.model.equation.Effort;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.estimate.ScaleFactors;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.Parameters;
import dev.cocomo.model.project.ApplicationPoints;
import dev.cocomo.model.project.CustomDriver;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Stage;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.Rating;
import dev.cocomo.model.rating.RatingTable;
import dev.cocomo.model.sizing.Figures;
import dev.cocomo.model.sizing.Sizing;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * Splits the change in the logarithm of a module's effort among its causes. Logarithms of factors simply add; where
 * causes meet inside one factor, each gets its mean effect over every order of applying them (its Shapley value).
 */
final class LogChanges {
    private static final int SIZE = 1;
    private static final int FACTORS = 2;
    private static final int MODEL = 4;

    private final Side before;
    private final Side after;
    private final double[][] sizes = new double[8][];
    private final double[] exponents = new double[8];

    LogChanges(Side before, Side after) {
        this.before = before;
        this.after = after;
        for (int changed = 0; changed < 8; changed++) {
            Parameters parameters = side(changed, MODEL).model.parameters();
            sizes[changed] =
                    (changed & FACTORS) == 0 ? side(changed, SIZE).sizes(parameters) : sizes[changed - FACTORS];
            exponents[changed] =
                    parameters.effortExponent(ScaleFactors.sum(side(changed, FACTORS).project, parameters));
        }
    }

    /** For a module that has effort on both sides, given by its position on each. */
    Map<Ledger.Key, Double> of(int from, int to) {
        Map<Ledger.Key, Double> logs = new LinkedHashMap<>();
        if (before.isComposed()) {
            composed(logs, from, to);
        } else {
            base(logs, from, to);
        }
        drivers(logs, before.module(from), after.module(to));
        customDrivers(logs, before, -1);
        customDrivers(logs, after, 1);
        pair(
                logs,
                Ledger.Key.of(Cause.SCHEDULE),
                (inputs, model) -> model.parameters()
                        .table(inputs.project.stage().table())
                        .value(Driver.SCED, inputs.project.schedule().likely()));
        pair(
                logs,
                Ledger.Key.of(Cause.HOURS),
                (inputs, model) -> Effort.hoursFactor(Estimator.hoursPerPersonMonth(inputs.project, model)));
        pair(logs, Ledger.Key.of(Cause.ANALOGY), Side::correction);
        return logs;
    }

    private void base(Map<Ledger.Key, Double> logs, int from, int to) {
        double[] values = new double[8];
        for (int changed = 0; changed < 8; changed++) {
            double[] lines = sizes[changed];
            double total = lines[lines.length - 1];
            values[changed] =
                    Effort.logNominal(side(changed, MODEL).model.parameters().a(), total, exponents[changed])
                            + Math.log(lines[(changed & SIZE) == 0 ? from : to] / total);
        }
        logs.put(Ledger.Key.of(Cause.SIZE), shapley(values, SIZE));
        logs.put(Ledger.Key.of(Cause.SCALE_FACTORS), shapley(values, FACTORS));
        logs.put(Ledger.Key.of(Cause.MODEL), shapley(values, MODEL));
    }

    private void composed(Map<Ledger.Key, Double> logs, int from, int to) {
        Function<Side, ApplicationPoints> points = side -> Objects.requireNonNull(
                side.module(side == before ? from : to).size().applicationPoints());
        pair(
                logs,
                Ledger.Key.of(Cause.SIZE),
                (inputs, model) -> Sizing.newApplicationPoints(points.apply(inputs), Figures.LIKELY));
        pair(
                logs,
                new Ledger.Key(Cause.DRIVER, "PROD"),
                (inputs, model) -> 1
                        / RatingTable.interpolate(
                                model.parameters().applicationProductivity(),
                                points.apply(inputs).productivity().likely()));
    }

    private void drivers(Map<Ledger.Key, Double> logs, ProjectModule from, ProjectModule to) {
        Stage first = before.project.stage();
        Stage second = after.project.stage();
        for (Driver driver : Driver.values()) {
            if (first.rates(driver) || second.rates(driver)) {
                boolean shared = first.rates(driver) && second.rates(driver);
                Ledger.Key key = shared ? new Ledger.Key(Cause.DRIVER, driver.name()) : Ledger.Key.of(Cause.STAGE);
                pair(logs, key, (inputs, model) -> {
                    Stage stage = inputs.project.stage();
                    Rating rating = (inputs == before ? from : to).rating(driver);
                    return stage.rates(driver)
                            ? model.parameters().table(stage.table()).value(driver, rating)
                            : 1;
                });
            }
        }
    }

    /** They depend on nothing else, so each is its own cause, matched by name. */
    private static void customDrivers(Map<Ledger.Key, Double> logs, Side side, int sign) {
        for (CustomDriver driver : side.project.ownDrivers()) {
            logs.merge(new Ledger.Key(Cause.DRIVER, driver.name()), sign * Math.log(driver.multiplier()), Double::sum);
        }
    }

    /** A factor of effort that depends on one cause and on the model. */
    private interface Factor {
        double of(Side inputs, Model model);
    }

    private void pair(Map<Ledger.Key, Double> logs, Ledger.Key key, Factor factor) {
        double neither = Math.log(factor.of(before, before.model));
        double causeOnly = Math.log(factor.of(after, before.model));
        double modelOnly = Math.log(factor.of(before, after.model));
        double both = Math.log(factor.of(after, after.model));
        logs.merge(key, ((causeOnly - neither) + (both - modelOnly)) / 2, Double::sum);
        logs.merge(Ledger.Key.of(Cause.MODEL), ((modelOnly - neither) + (both - causeOnly)) / 2, Double::sum);
    }

    /** Of the six orders of three causes, two put this one first, two last, and one after each of the others. */
    private static double shapley(double[] values, int cause) {
        double sum = 0;
        for (int others = 0; others < 8; others++) {
            if ((others & cause) == 0) {
                sum += (values[others | cause] - values[others]) * (Integer.bitCount(others) == 1 ? 1 : 2);
            }
        }
        return sum / 6;
    }

    private Side side(int changed, int cause) {
        return (changed & cause) == 0 ? before : after;
    }
}
