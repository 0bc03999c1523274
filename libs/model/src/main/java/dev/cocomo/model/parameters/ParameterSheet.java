package dev.cocomo.model.parameters;

import dev.cocomo.model.input.Sheet;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.Level;
import dev.cocomo.model.rating.ScaleFactor;
import java.util.EnumMap;
import java.util.Map;

/** Reads a published calibration over the values it shares with another. */
final class ParameterSheet {
    private ParameterSheet() {}

    static Parameters read(String id, ParametersBuilder builder) {
        Sheet sheet = Sheet.beside(ParameterSheet.class, id + ".txt");
        double[] constants = Sheet.numbers(sheet.value("equations", "A B C D"));
        builder.a(constants[0]).b(constants[1]).c(constants[2]).d(constants[3]);
        builder.hoursPerPersonMonth(Double.parseDouble(sheet.value("equations", "hours")));
        sheet.section("scaleFactors").forEach((name, values) -> {
            ScaleFactor factor = ScaleFactor.valueOf(name);
            builder.scaleFactor(factor, row(factor.lowest(), values));
        });
        multipliers(sheet, builder, DriverTable.POST_ARCHITECTURE, DriverTable.MAINTENANCE);
        multipliers(sheet, builder, DriverTable.EARLY_DESIGN, DriverTable.EARLY_DESIGN_MAINTENANCE);
        sheet.section("schedulePercent").values().forEach(values -> builder.schedulePercent(row(Level.VL, values)));
        sizing(sheet, builder);
        return builder.build();
    }

    /** A maintenance table starts as its development table, and its own section lists the rows that differ. */
    private static void multipliers(
            Sheet sheet, ParametersBuilder builder, DriverTable development, DriverTable maintenance) {
        rows(sheet.section(development.field()), builder, development);
        rows(sheet.section(development.field()), builder, maintenance);
        rows(sheet.section(maintenance.field()), builder, maintenance);
    }

    private static void rows(Map<String, String> section, ParametersBuilder builder, DriverTable table) {
        section.forEach((name, values) -> {
            Driver driver = Driver.valueOf(name);
            builder.multipliers(table, driver, row(driver.lowest(), values));
        });
    }

    private static void sizing(Sheet sheet, ParametersBuilder builder) {
        for (String values : sheet.section("applicationProductivity").values()) {
            builder.applicationProductivity(row(Level.VL, values));
        }
        for (String values : sheet.section("aafWeights").values()) {
            double[] weights = Sheet.numbers(values);
            builder.aafWeights(new AafWeights(weights[0], weights[1], weights[2]));
        }
        sheet.section("functionPointWeights").forEach((type, values) -> {
            double[] weights = Sheet.numbers(values);
            builder.functionPointWeights(
                    FunctionType.valueOf(type), new FunctionWeights(weights[0], weights[1], weights[2]));
        });
        for (LanguageTable table : LanguageTable.ofModels()) {
            sheet.section(Words.of(table))
                    .forEach((name, ratio) -> builder.language(table, name, Double.parseDouble(ratio)));
        }
    }

    private static Map<Level, Double> row(Level lowest, String values) {
        Map<Level, Double> row = new EnumMap<>(Level.class);
        for (double value : Sheet.numbers(values)) {
            row.put(Level.at(lowest.ordinal() + row.size()), value);
        }
        return row;
    }
}
