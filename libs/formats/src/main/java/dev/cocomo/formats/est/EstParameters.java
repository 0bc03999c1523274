package dev.cocomo.formats.est;

import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.parameters.AafWeights;
import dev.cocomo.model.parameters.DriverTable;
import dev.cocomo.model.parameters.FunctionType;
import dev.cocomo.model.parameters.FunctionWeights;
import dev.cocomo.model.parameters.LanguageTable;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.parameters.Parameters;
import dev.cocomo.model.parameters.ParametersBuilder;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.Level;
import dev.cocomo.model.rating.Rated;
import dev.cocomo.model.rating.ScaleFactor;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Reads the model that every .est file carries at its end. What the file lacks is taken from COCOMO II.2000. */
final class EstParameters {
    private static final double NOT_SELECTABLE = -1;
    /** The tool's own values, which make better facilities cost more. The shipped model corrects them. */
    private static final double[] REVERSED_FCIL = {0.56, 0.67, 0.86, 1, 1.14, 1.38, 1.55};

    private static final double[] NOMINAL_SCALE_FACTORS = {2, 0, 2, 0, 2, 0, 2, 0, 2, 0};

    private final EstLines lines;
    private final Parameters shipped = Models.cocomo2000().parameters();
    private final ParametersBuilder parameters = shipped.toBuilder();

    private EstParameters(EstLines lines) {
        this.lines = lines;
    }

    static Parameters read(EstLines lines, Unconfirmed unconfirmed) {
        try {
            return new EstParameters(lines).read(unconfirmed);
        } catch (InvalidInputException e) {
            throw e.problems().get(0).field().startsWith("line ") ? e : e.under("parameters");
        }
    }

    private Parameters read(Unconfirmed unconfirmed) {
        double[] aaf = lines.numbers(3, "the adaptation weights");
        parameters.aafWeights(new AafWeights(aaf[0], aaf[1], aaf[2]));
        multipliers(DriverTable.POST_ARCHITECTURE, Level.VL);
        multipliers(DriverTable.EARLY_DESIGN, Level.XL);
        multipliers(DriverTable.MAINTENANCE, Level.VL);
        multipliers(DriverTable.EARLY_DESIGN_MAINTENANCE, Level.XL);
        double[] effort = lines.numbers(2, "A and B");
        double[] schedule = lines.numbers(2, "C and D");
        parameters.a(effort[0]).b(effort[1]).c(schedule[0]).d(schedule[1]);
        for (ScaleFactor factor : ScaleFactor.values()) {
            parameters.scaleFactor(factor, row(factor, Level.VL, lines.numbers(6, "the values of " + factor)));
        }
        for (FunctionType type :
                List.of(FunctionType.EI, FunctionType.EO, FunctionType.ILF, FunctionType.EIF, FunctionType.EQ)) {
            double[] weights = lines.numbers(3, "the weights of " + type);
            parameters.functionPointWeights(type, new FunctionWeights(weights[0], weights[1], weights[2]));
        }
        parameters.hoursPerPersonMonth(lines.numbers(1, "the hours per person-month")[0]);
        double[] last = lines.numbers(83, "the language ratios");
        int next = NOMINAL_SCALE_FACTORS.length;
        unconfirmed.check("maintenance scale factors", Arrays.copyOf(last, next), NOMINAL_SCALE_FACTORS);
        for (LanguageTable table : List.of(LanguageTable.JONES, LanguageTable.DAVID)) {
            for (String language : shipped.ratios(table).keySet()) {
                parameters.language(table, language, last[next++]);
            }
        }
        return parameters.build();
    }

    private void multipliers(DriverTable table, Level first) {
        for (Driver driver : table.drivers()) {
            double[] values = lines.numbers(Level.values().length - first.ordinal(), "the multipliers of " + driver);
            if (table != DriverTable.EARLY_DESIGN_MAINTENANCE || !Arrays.equals(values, REVERSED_FCIL)) {
                parameters.multipliers(table, driver, row(driver, first, values));
            }
        }
    }

    private static Map<Level, Double> row(Rated rated, Level first, double[] values) {
        Map<Level, Double> row = new EnumMap<>(Level.class);
        for (Level level : rated.levels()) {
            double value = values[level.ordinal() - first.ordinal()];
            if (value != NOT_SELECTABLE) {
                row.put(level, value);
            }
        }
        return row;
    }
}
