package dev.cocomo.model.estimate;

import dev.cocomo.model.parameters.ModelId;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Every value on the way to an estimate, in the order of working. */
public record Explanation(ModelId model, List<Step> steps) {
    public Explanation {
        steps = List.copyOf(steps);
    }

    /**
     * One value and where it came from.
     *
     * @param module the module it belongs to; absent for the whole project
     * @param unit empty for a pure number
     * @param inputs the values that the formula names
     */
    public record Step(
            @Nullable String module,
            String name,
            double value,
            String unit,
            String formula,
            Map<String, Double> inputs) {
        public Step {
            inputs = Collections.unmodifiableMap(new LinkedHashMap<>(inputs));
        }
    }
}
