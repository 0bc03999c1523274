package dev.cocomo.model.parameters;

import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.Level;
import dev.cocomo.model.rating.Rated;
import dev.cocomo.model.rating.ScaleFactor;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Checks that a model's tables are complete and hold usable numbers. */
final class TableChecks {
    private static final int MOST_LANGUAGES = 1000;

    private final Checks checks;

    TableChecks(Checks checks) {
        this.checks = checks;
    }

    TableChecks scaleFactors(Map<ScaleFactor, Map<Level, Double>> table) {
        return table("scaleFactors", table, List.of(ScaleFactor.values()), 0, 100);
    }

    TableChecks multipliers(DriverTable which, Map<Driver, Map<Level, Double>> table) {
        return table(which.field(), table, which.drivers(), 0.001, 1000);
    }

    TableChecks schedulePercent(Map<Level, Double> row) {
        List<Double> percents = List.copyOf(new TreeMap<>(row).values());
        for (int i = 1; i < percents.size(); i++) {
            if (percents.get(i) < percents.get(i - 1)) {
                checks.fail("schedulePercent", "must not fall from one level to the next");
                break;
            }
        }
        return row("schedulePercent", row, Driver.SCED.levels(), 1, 1000);
    }

    TableChecks row(String field, Map<Level, Double> row, List<Level> levels, double least, double most) {
        for (Level level : Level.values()) {
            Double value = row.get(level);
            if (!levels.contains(level)) {
                if (value != null) {
                    checks.fail(field + "." + level, "is not a level of this row, which has " + levels);
                }
            } else if (value == null) {
                checks.fail(field + "." + level, "is required");
            } else if (!(value >= least && value <= most)) {
                checks.between(field + "." + level, value, least, most);
            }
        }
        return this;
    }

    void sizing(Map<FunctionType, FunctionWeights> weights, Map<LanguageTable, Map<String, Double>> languages) {
        for (FunctionType type : FunctionType.values()) {
            checks.that(weights.containsKey(type), "functionPointWeights." + type, "is required");
        }
        checks.that(
                !languages.containsKey(LanguageTable.QSM),
                "languages.qsm",
                "is the same under every model; add the language to jones or david instead");
        for (LanguageTable table : LanguageTable.ofModels()) {
            String field = "languages." + Words.of(table);
            Map<String, Double> ratios = languages.getOrDefault(table, Map.of());
            checks.that(languages.containsKey(table), field, "is required").count(field, ratios.size(), MOST_LANGUAGES);
            ratios.forEach((name, ratio) -> checks.name(field, name).between(field + "." + name, ratio, 0, 1e5));
        }
    }

    private <K extends Rated> TableChecks table(
            String field, Map<K, Map<Level, Double>> table, List<K> keys, double least, double most) {
        for (K key : keys) {
            Map<Level, Double> row = table.get(key);
            if (row == null) {
                checks.fail(field + "." + key.name(), "is required");
            } else {
                row(field + "." + key.name(), row, key.levels(), least, most);
            }
        }
        for (K key : table.keySet()) {
            if (!keys.contains(key)) {
                checks.fail(field + "." + key.name(), "is not a row of this table");
            }
        }
        return this;
    }
}
