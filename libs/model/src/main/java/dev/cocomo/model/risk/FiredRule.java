package dev.cocomo.model.risk;

import dev.cocomo.model.rating.Level;
import java.util.List;

/**
 * Two ratings that are risky together.
 *
 * @param level 1 moderate, 2 high, 4 very high
 * @param score what the rule adds to each of its categories
 */
public record FiredRule(
        String first,
        Level firstRating,
        String second,
        Level secondRating,
        int level,
        double score,
        List<RiskCategory> categories) {

    public FiredRule {
        categories = List.copyOf(categories);
    }
}
