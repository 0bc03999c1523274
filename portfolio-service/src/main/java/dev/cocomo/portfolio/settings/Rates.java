package dev.cocomo.portfolio.settings;

import dev.cocomo.portfolio.ledger.ExactSum;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Converts costs into the reporting currency, if there is one. */
public record Rates(@Nullable String currency, Map<String, Double> rates) {
    public static final Rates NONE = new Rates(null, Map.of());

    public @Nullable Double of(String from) {
        return from.equals(currency) ? Double.valueOf(1) : rates.get(from);
    }

    /** The amounts as one, or null unless each that is not zero has a rate. */
    public @Nullable Double total(Map<String, Double> byCurrency) {
        if (currency == null) {
            return null;
        }
        ExactSum total = new ExactSum();
        for (Map.Entry<String, Double> amount : byCurrency.entrySet()) {
            Double rate = of(amount.getKey());
            if (rate != null) {
                total.add(rate * amount.getValue());
            } else if (amount.getValue() != 0) {
                return null;
            }
        }
        return total.value();
    }

    /** What {@link #total} uses and lacks for these amounts, or null without a reporting currency. */
    public @Nullable Conversion conversionOf(Map<String, Double> byCurrency) {
        if (currency == null) {
            return null;
        }
        Map<String, Double> used = new TreeMap<>(rates);
        used.keySet().retainAll(byCurrency.keySet());
        List<String> missing = byCurrency.entrySet().stream()
                .filter(amount -> amount.getValue() != 0 && of(amount.getKey()) == null)
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
        return new Conversion(currency, used, missing);
    }

    /** How an answer's converted figures were reached. A figure that needs a missing rate is left out. */
    public record Conversion(String currency, Map<String, Double> rates, List<String> missingRates) {}
}
