package dev.cocomo.portfolio.demand;

import dev.cocomo.portfolio.ledger.ExactSum;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** An amount for each month, kept as its changes from month to month, so that a long level stretch costs no more. */
final class Curve {
    private final Map<Integer, ExactSum> steps = new HashMap<>();

    /** Adds so much to each of {@code months} months, which begin {@code offset} of a month into {@code first}. */
    void add(int first, double offset, int months, double perMonth) {
        step(first, offset, perMonth);
        step(first + months, offset, -perMonth);
    }

    private void step(int month, double offset, double height) {
        if (height != 0) {
            steps.computeIfAbsent(month, same -> new ExactSum()).add(height * (1 - offset));
            if (offset > 0) {
                steps.computeIfAbsent(month + 1, same -> new ExactSum()).add(height * offset);
            }
        }
    }

    /** The months that have an amount. */
    NavigableMap<Integer, Double> amounts() {
        NavigableMap<Integer, Double> amounts = new TreeMap<>();
        IntSummaryStatistics span =
                steps.keySet().stream().mapToInt(month -> month).summaryStatistics();
        ExactSum level = new ExactSum();
        double amount = 0;
        for (int month = span.getMin(); month < span.getMax(); month++) {
            ExactSum step = steps.get(month);
            if (step != null) {
                level.add(step);
                amount = level.value();
            }
            if (amount != 0) {
                amounts.put(month, amount);
            }
        }
        return amounts;
    }
}
