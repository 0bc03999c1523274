package dev.cocomo.model.estimate;

import dev.cocomo.model.parameters.AafWeights;
import dev.cocomo.model.project.Amount;
import dev.cocomo.model.sizing.Figures;
import dev.cocomo.model.sizing.SizingStep;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes down the steps of an explanation: inputs first, then the value that they lead to. */
final class Steps implements Figures {
    private static final String MONTHS = "months";

    private final List<Explanation.Step> steps = new ArrayList<>();
    private final Map<String, Double> inputs = new LinkedHashMap<>();
    private final Map<SizingStep, Double> latest = new EnumMap<>(SizingStep.class);
    private final Map<String, Double> sizeParts = new LinkedHashMap<>();
    private final Map<String, Double> given = new HashMap<>();
    private final AafWeights weights;
    private @Nullable String module;

    Steps(AafWeights weights) {
        this.weights = weights;
    }

    /** The steps that follow belong to this module, or to the project if it is null. */
    void about(@Nullable String moduleName) {
        module = moduleName;
        sizeParts.clear();
    }

    Steps from(String name, double value) {
        String unique = name;
        for (int n = inputs.size() + 1; inputs.containsKey(unique); n++) {
            unique = name + " #" + n;
        }
        inputs.put(unique, value);
        return this;
    }

    void step(String name, double value, String unit, String formula) {
        steps.add(new Explanation.Step(module, name, value, unit, formula, inputs));
        inputs.clear();
    }

    void effort(String name, double value, String formula) {
        step(name, value, "person-months", formula);
    }

    void months(String name, double value, String formula) {
        step(name, value, MONTHS, formula);
    }

    List<Explanation.Step> list() {
        return steps;
    }

    @Override
    public double read(String field, Amount amount) {
        String name = field.substring(field.indexOf('.') + 1).replace("[]", "");
        if (field.equals("newSloc")) {
            sizeParts.put(field, amount.likely());
        } else {
            from(name, amount.likely());
            given.put(name, amount.likely());
        }
        return amount.likely();
    }

    @Override
    public void worked(SizingStep step, double value) {
        switch (step) {
            case FUNCTION_WEIGHT, ITEM_WEIGHT -> {
                from(List.copyOf(inputs.keySet()).get(inputs.size() - 1) + " weight", value);
                return;
            }
            case AAF ->
                from("dm weight", weights.dm()).from("cm weight", weights.cm()).from("im weight", weights.im());
            case AAM_SMALL_CHANGE, AAM_LARGE_CHANGE, AAM_UNMODIFIED -> earlier(SizingStep.AAF);
            case FUNCTION_POINT_SLOC ->
                earlier(SizingStep.UNADJUSTED_FUNCTION_POINTS).earlier(SizingStep.LANGUAGE_RATIO);
            case EQUIVALENT_SLOC -> from("AAM", steps.get(steps.size() - 1).value());
            case TRANSLATION_EFFORT ->
                from("sloc", given.getOrDefault("sloc", 0.0)).from("at", given.getOrDefault("at", 0.0));
            case COSMIC_SLOC -> earlier(SizingStep.COSMIC_POINTS).earlier(SizingStep.COSMIC_RATIO);
            case USE_CASE_SLOC -> earlier(SizingStep.USE_CASE_POINTS);
            case NEW_APPLICATION_POINTS -> earlier(SizingStep.APPLICATION_POINTS);
            case SIZE -> inputs.putAll(sizeParts);
            default -> {}
        }
        if (step.unit().equals("SLOC")) {
            sizeParts.merge(step.symbol(), value, Double::sum);
        }
        latest.put(step, value);
        step(step.symbol(), value, step.unit(), step.formula());
    }

    private Steps earlier(SizingStep step) {
        return from(step.symbol(), latest.getOrDefault(step, 0.0));
    }
}
