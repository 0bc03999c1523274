package dev.cocomo.model.calibration;

import dev.cocomo.model.analogy.Analogy;
import dev.cocomo.model.analogy.DriverValues;
import dev.cocomo.model.analogy.Likeness;
import dev.cocomo.model.analogy.Precedent;
import dev.cocomo.model.equation.Effort;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.parameters.DriverTable;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.Parameters;
import dev.cocomo.model.parameters.ParametersBuilder;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.Level;
import dev.cocomo.model.rating.ScaleFactor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Turns a fit of the residual into a model whose effort estimates are that fit's predictions. */
final class Refit {

    private final Baseline baseline;
    private final Parameters start;
    private final ParametersBuilder parameters;
    private final List<DriverChange> changes = new ArrayList<>();

    Refit(Baseline baseline) {
        this.baseline = baseline;
        this.start = baseline.start();
        this.parameters = start.toBuilder();
    }

    /** The rows that {@link #model} re-tuned. */
    List<DriverChange> changes() {
        return List.copyOf(changes);
    }

    Model model(ResidualFit fit, CalibrationOptions options, List<Specimen> specimens) {
        try {
            if (!(fit instanceof KernelFit kernel)) {
                return withLine(fit.intercept(), fit.slope());
            }
            if (options.method() == CalibrationMethod.ANALOGY) {
                return withLine(fit.intercept(), fit.slope()).withAnalogy(analogy(kernel, options.strata(), specimens));
            }
            retuneMultipliers(DriverTable.POST_ARCHITECTURE, kernel.driverGains());
            retuneMultipliers(DriverTable.EARLY_DESIGN, kernel.driverGains());
            return withLine(fit.intercept(), fit.slope() - Effort.scaleTerm(retuneScaleFactors(kernel.driverGains())));
        } catch (InvalidInputException e) {
            throw new InvalidInputException(
                    "method",
                    Words.of(options.method()) + " does not fit this archive: it gives values that no model can have ("
                            + e.getMessage() + "). Check the units of size and effort, or use a simpler method");
        }
    }

    private Model withLine(double intercept, double slope) {
        parameters.a(start.a() * Math.exp(intercept)).b(start.b() + slope);
        return Model.of("calibrated", "Calibrated", parameters.build());
    }

    private void retuneMultipliers(DriverTable table, double[] gains) {
        for (Driver driver : table.drivers()) {
            double strength = 1 + gains[DriverValues.KEYS.indexOf(driver)];
            if (strength != 1) {
                double nominal = start.table(table).value(driver, Level.N);
                Map<Level, Double> row = mapped(
                        Objects.requireNonNull(start.table(table).get(driver)),
                        value -> nominal * Math.pow(value / nominal, strength));
                parameters.multipliers(table, driver, row);
                note(
                        table.field(),
                        driver.name(),
                        strength,
                        current().table(table).get(driver),
                        row);
            }
        }
    }

    /** A stronger row would dip below 0, so it is lifted whole. Returns the total lift, which B has to give back. */
    private double retuneScaleFactors(double[] gains) {
        double totalLift = 0;
        for (ScaleFactor factor : ScaleFactor.values()) {
            double strength = 1 + gains[DriverValues.KEYS.indexOf(factor)];
            if (strength != 1) {
                double nominal = start.scaleFactorTable().value(factor, Level.N);
                Map<Level, Double> stretched = mapped(
                        Objects.requireNonNull(start.scaleFactors().get(factor)),
                        value -> nominal + strength * (value - nominal));
                double lift = Math.max(0, -Collections.min(stretched.values()));
                Map<Level, Double> row = mapped(stretched, value -> value + lift);
                totalLift += lift;
                parameters.scaleFactor(factor, row);
                note(
                        "scaleFactors",
                        factor.name(),
                        strength,
                        current().scaleFactors().get(factor),
                        row);
            }
        }
        return totalLift;
    }

    private Parameters current() {
        return baseline.current().parameters();
    }

    private void note(
            String table,
            String driver,
            double strength,
            @Nullable Map<Level, Double> before,
            Map<Level, Double> after) {
        changes.add(new DriverChange(table, driver, strength, strength < 0, Objects.requireNonNull(before), after));
    }

    private static Map<Level, Double> mapped(Map<Level, Double> row, DoubleUnaryOperator change) {
        Map<Level, Double> result = new EnumMap<>(Level.class);
        row.forEach((level, value) -> result.put(level, change.applyAsDouble(value)));
        return Collections.unmodifiableMap(result);
    }

    private static Analogy analogy(KernelFit fit, List<String> strata, List<Specimen> specimens) {
        double[] near = fit.pull(each -> each.reach() == Likeness.NEAR ? each.ratingVariance() : 0);
        double[] far = fit.pull(each -> each.reach() == Likeness.FAR ? each.ratingVariance() : 0);
        double[] byStratum = fit.pull(Neighbourhood::stratumVariance);
        List<Precedent> precedents = new ArrayList<>();
        for (int i = 0; i < specimens.size(); i++) {
            Specimen specimen = specimens.get(i);
            precedents.add(new Precedent(
                    specimen.archived().id(),
                    specimen.archived().project().name(),
                    specimen.profile().sloc(),
                    specimen.actualPm(),
                    specimen.profile().levels(),
                    specimen.profile().strata(strata),
                    near[i],
                    far[i],
                    byStratum[i]));
        }
        return new Analogy(strata, DriverValues.of(fit.driverGains()), precedents);
    }
}
