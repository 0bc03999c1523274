package dev.cocomo.model.risk;

import java.util.List;

/**
 * A module's risk from ratings that are dangerous together.
 *
 * @param total the six categories summed and scaled so that the worst case is about 100
 * @param rules the rules that fired
 */
public record Risk(
        double total,
        double schedule,
        double product,
        double personnel,
        double process,
        double platform,
        double reuse,
        List<FiredRule> rules) {

    public static final Risk NONE = new Risk(0, 0, 0, 0, 0, 0, 0, List.of());

    public Risk {
        rules = List.copyOf(rules);
    }
}
