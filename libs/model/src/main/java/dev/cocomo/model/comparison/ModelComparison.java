package dev.cocomo.model.comparison;

import dev.cocomo.model.input.Words;
import dev.cocomo.model.parameters.DriverTable;
import dev.cocomo.model.parameters.LearnedInterval;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.ModelId;
import dev.cocomo.model.parameters.Parameters;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The values in which two models differ.
 *
 * @param differences in the order of a model file
 */
public record ModelComparison(ModelId before, ModelId after, List<Difference> differences) {
    public ModelComparison {
        differences = List.copyOf(differences);
    }

    /**
     * One value, absent on a side that does not have it.
     *
     * @param parameter its path, such as {@code postArchitecture.RELY.VH}
     */
    public record Difference(
            String parameter,
            @Nullable Double before,
            @Nullable Double after) {}

    public static ModelComparison of(Model before, Model after) {
        Map<String, Double> first = values(before);
        Map<String, Double> second = values(after);
        Set<String> paths = new LinkedHashSet<>(first.keySet());
        paths.addAll(second.keySet());
        List<Difference> differences = paths.stream()
                .filter(path -> !Objects.equals(first.get(path), second.get(path)))
                .map(path -> new Difference(path, first.get(path), second.get(path)))
                .toList();
        return new ModelComparison(before.modelId(), after.modelId(), differences);
    }

    private static Map<String, Double> values(Model model) {
        Parameters parameters = model.parameters();
        Map<String, Double> values = new LinkedHashMap<>();
        values.put("a", parameters.a());
        values.put("b", parameters.b());
        values.put("c", parameters.c());
        values.put("d", parameters.d());
        values.put("hoursPerPersonMonth", parameters.hoursPerPersonMonth());
        parameters.scaleFactors().forEach((factor, row) -> row(values, "scaleFactors." + factor, row));
        for (DriverTable table : DriverTable.values()) {
            parameters.table(table).forEach((driver, row) -> row(values, table.field() + "." + driver, row));
        }
        row(values, "schedulePercent", parameters.schedulePercent());
        parameters.functionPointWeights().forEach((type, weights) -> {
            values.put("functionPointWeights." + type + ".low", weights.low());
            values.put("functionPointWeights." + type + ".average", weights.average());
            values.put("functionPointWeights." + type + ".high", weights.high());
        });
        parameters.languages().forEach((table, ratios) -> row(values, "languages." + Words.of(table), ratios));
        values.put("aafWeights.dm", parameters.aafWeights().dm());
        values.put("aafWeights.cm", parameters.aafWeights().cm());
        values.put("aafWeights.im", parameters.aafWeights().im());
        row(values, "applicationProductivity", parameters.applicationProductivity());
        LearnedInterval interval = model.interval();
        if (interval != null) {
            values.put("interval.confidence", interval.confidence());
            values.put("interval.lowFactor", interval.lowFactor());
            values.put("interval.highFactor", interval.highFactor());
            LearnedInterval.Schedule schedule = interval.schedule();
            if (schedule != null) {
                values.put("interval.schedule.lowFactor", schedule.lowFactor());
                values.put("interval.schedule.highFactor", schedule.highFactor());
            }
        }
        return values;
    }

    private static void row(Map<String, Double> values, String path, Map<?, Double> row) {
        row.forEach((key, value) -> values.put(path + "." + key, value));
    }
}
