package dev.cocomo.model.parameters;

import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.Level;
import dev.cocomo.model.rating.ScaleFactor;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Makes parameters from others by replacing values. Rows and lists are merged: what is not given is kept. */
public final class ParametersBuilder {
    private final Map<DriverTable, Map<Driver, Map<Level, Double>>> tables = new EnumMap<>(DriverTable.class);
    private final Map<ScaleFactor, Map<Level, Double>> scaleFactors = new EnumMap<>(ScaleFactor.class);
    private final Map<Level, Double> schedulePercent = new EnumMap<>(Level.class);
    private final Map<Level, Double> applicationProductivity = new EnumMap<>(Level.class);
    private final Map<FunctionType, FunctionWeights> weights = new EnumMap<>(FunctionType.class);
    private final Map<LanguageTable, Map<String, Double>> languages = new EnumMap<>(LanguageTable.class);
    private AafWeights aafWeights = new AafWeights(0, 0, 0);
    private double a;
    private double b;
    private double c;
    private double d;
    private double hours;

    ParametersBuilder() {}

    ParametersBuilder(Parameters from) {
        a = from.a();
        b = from.b();
        c = from.c();
        d = from.d();
        hours = from.hoursPerPersonMonth();
        aafWeights = from.aafWeights();
        for (DriverTable table : DriverTable.values()) {
            from.table(table).forEach((driver, row) -> multipliers(table, driver, row));
        }
        from.scaleFactors().forEach(this::scaleFactor);
        from.languages().forEach((table, ratios) -> languages.put(table, new LinkedHashMap<>(ratios)));
        schedulePercent.putAll(from.schedulePercent());
        applicationProductivity.putAll(from.applicationProductivity());
        weights.putAll(from.functionPointWeights());
    }

    public ParametersBuilder a(double value) {
        a = value;
        return this;
    }

    public ParametersBuilder b(double value) {
        b = value;
        return this;
    }

    public ParametersBuilder c(double value) {
        c = value;
        return this;
    }

    public ParametersBuilder d(double value) {
        d = value;
        return this;
    }

    public ParametersBuilder hoursPerPersonMonth(double value) {
        hours = value;
        return this;
    }

    public ParametersBuilder scaleFactor(ScaleFactor factor, Map<Level, Double> values) {
        scaleFactors.computeIfAbsent(factor, key -> new EnumMap<>(Level.class)).putAll(values);
        return this;
    }

    public ParametersBuilder multipliers(DriverTable table, Driver driver, Map<Level, Double> values) {
        rows(table).computeIfAbsent(driver, key -> new EnumMap<>(Level.class)).putAll(values);
        return this;
    }

    public ParametersBuilder schedulePercent(Map<Level, Double> values) {
        schedulePercent.putAll(values);
        return this;
    }

    public ParametersBuilder applicationProductivity(Map<Level, Double> values) {
        applicationProductivity.putAll(values);
        return this;
    }

    public ParametersBuilder functionPointWeights(FunctionType type, FunctionWeights value) {
        weights.put(type, value);
        return this;
    }

    public ParametersBuilder language(LanguageTable table, String name, double slocPerFunctionPoint) {
        languages.computeIfAbsent(table, key -> new LinkedHashMap<>()).put(name, slocPerFunctionPoint);
        return this;
    }

    public ParametersBuilder aafWeights(AafWeights value) {
        aafWeights = value;
        return this;
    }

    public Parameters build() {
        return new Parameters(
                a,
                b,
                c,
                d,
                hours,
                scaleFactors,
                rows(DriverTable.POST_ARCHITECTURE),
                rows(DriverTable.EARLY_DESIGN),
                rows(DriverTable.MAINTENANCE),
                rows(DriverTable.EARLY_DESIGN_MAINTENANCE),
                schedulePercent,
                weights,
                languages,
                aafWeights,
                applicationProductivity);
    }

    private Map<Driver, Map<Level, Double>> rows(DriverTable table) {
        return tables.computeIfAbsent(table, key -> new EnumMap<>(Driver.class));
    }
}
