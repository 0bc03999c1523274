package dev.cocomo.model.parameters;

import dev.cocomo.model.equation.Effort;
import dev.cocomo.model.equation.Schedule;
import dev.cocomo.model.input.Checks;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.Level;
import dev.cocomo.model.rating.RatingTable;
import dev.cocomo.model.rating.ScaleFactor;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Every number that the equations use.
 *
 * @param a person-months for the first thousand lines
 * @param b the effort exponent before the scale factors are added
 * @param c the schedule coefficient
 * @param d the schedule exponent before the scale factors are added
 * @param hoursPerPersonMonth effort is scaled by 152 over this
 * @param maintenance multipliers for maintaining a Post-Architecture project
 * @param schedulePercent the schedule each SCED level asks for, as a percentage of the nominal one
 * @param languages source lines per unadjusted function point
 * @param applicationProductivity new application points per person-month
 */
public record Parameters(
        double a,
        double b,
        double c,
        double d,
        double hoursPerPersonMonth,
        Map<ScaleFactor, Map<Level, Double>> scaleFactors,
        Map<Driver, Map<Level, Double>> postArchitecture,
        Map<Driver, Map<Level, Double>> earlyDesign,
        Map<Driver, Map<Level, Double>> maintenance,
        Map<Driver, Map<Level, Double>> earlyDesignMaintenance,
        Map<Level, Double> schedulePercent,
        Map<FunctionType, FunctionWeights> functionPointWeights,
        Map<LanguageTable, Map<String, Double>> languages,
        AafWeights aafWeights,
        Map<Level, Double> applicationProductivity) {

    /** The hours in the person-month that the published constants were fitted to. */
    public static final double STANDARD_HOURS = Effort.STANDARD_HOURS;

    /** The hours in a month of 31 days. */
    public static final double MOST_HOURS = 744;

    public Parameters {
        Checks checks = new Checks()
                .positive("a", a, 1e6)
                .between("b", b, 0, 5)
                .positive("c", c, 1e6)
                .between("d", d, 0, 5)
                .between("hoursPerPersonMonth", hoursPerPersonMonth, 1, MOST_HOURS);
        new TableChecks(checks)
                .scaleFactors(scaleFactors)
                .multipliers(DriverTable.POST_ARCHITECTURE, postArchitecture)
                .multipliers(DriverTable.EARLY_DESIGN, earlyDesign)
                .multipliers(DriverTable.MAINTENANCE, maintenance)
                .multipliers(DriverTable.EARLY_DESIGN_MAINTENANCE, earlyDesignMaintenance)
                .schedulePercent(schedulePercent)
                .row("applicationProductivity", applicationProductivity, Driver.SCED.levels(), 0.001, 1e6)
                .sizing(functionPointWeights, languages);
        checks.done();
        scaleFactors = RatingTable.of(scaleFactors);
        postArchitecture = RatingTable.of(postArchitecture);
        earlyDesign = RatingTable.of(earlyDesign);
        maintenance = RatingTable.of(maintenance);
        earlyDesignMaintenance = RatingTable.of(earlyDesignMaintenance);
        schedulePercent = Collections.unmodifiableMap(new EnumMap<>(schedulePercent));
        applicationProductivity = Collections.unmodifiableMap(new EnumMap<>(applicationProductivity));
        functionPointWeights = Collections.unmodifiableMap(new EnumMap<>(functionPointWeights));
        Map<LanguageTable, Map<String, Double>> lists = new EnumMap<>(LanguageTable.class);
        languages.forEach((table, list) -> lists.put(table, Collections.unmodifiableMap(new LinkedHashMap<>(list))));
        languages = Collections.unmodifiableMap(lists);
    }

    public RatingTable<ScaleFactor> scaleFactorTable() {
        return RatingTable.of(scaleFactors);
    }

    public RatingTable<Driver> table(DriverTable table) {
        return RatingTable.of(
                switch (table) {
                    case POST_ARCHITECTURE -> postArchitecture;
                    case EARLY_DESIGN -> earlyDesign;
                    case MAINTENANCE -> maintenance;
                    case EARLY_DESIGN_MAINTENANCE -> earlyDesignMaintenance;
                });
    }

    /** Lines per function point by language, in the order of the published list. */
    public Map<String, Double> ratios(LanguageTable table) {
        return table == LanguageTable.QSM ? QsmTable.medians() : languages.getOrDefault(table, Map.of());
    }

    public FunctionWeights weights(FunctionType type) {
        return Objects.requireNonNull(functionPointWeights.get(type));
    }

    /** E, from this B. */
    public double effortExponent(double scaleFactorSum) {
        return Effort.exponent(b, scaleFactorSum);
    }

    /** F, from this D. */
    public double scheduleExponent(double scaleFactorSum) {
        return Schedule.exponent(d, scaleFactorSum);
    }

    public Parameters withConstants(double newA, double newB, double newC, double newD) {
        return toBuilder().a(newA).b(newB).c(newC).d(newD).build();
    }

    public ParametersBuilder toBuilder() {
        return new ParametersBuilder(this);
    }
}
