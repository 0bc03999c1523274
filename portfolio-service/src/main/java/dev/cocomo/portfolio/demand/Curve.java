package dev.cocomo.portfolio.demand;

import dev.cocomo.portfolio.ledger.ExactSum;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An amount for each month, kept as its changes from month to month, so that a long level stretch costs no more. */
final class Curve {
    private static final int ROOM = 120;

    private @Nullable ExactSum[] steps = new ExactSum[0];
    private int lowest;

    /** Adds so much to each of {@code months} months, which begin {@code offset} of a month into {@code first}. */
    void add(int first, double offset, int months, double perMonth) {
        step(first, offset, perMonth);
        step(first + months, offset, -perMonth);
    }

    private void step(int month, double offset, double height) {
        if (height != 0) {
            stepAt(month).add(height * (1 - offset));
            if (offset > 0) {
                stepAt(month + 1).add(height * offset);
            }
        }
    }

    private ExactSum stepAt(int month) {
        if (steps.length == 0) {
            lowest = month;
        }
        if (month < lowest || month >= lowest + steps.length) {
            int first = Math.min(lowest, month - ROOM);
            @Nullable ExactSum[] wider = new ExactSum[Math.max(lowest + steps.length, month + ROOM) - first];
            System.arraycopy(steps, 0, wider, lowest - first, steps.length);
            steps = wider;
            lowest = first;
        }
        ExactSum step = steps[month - lowest];
        if (step == null) {
            step = new ExactSum();
            steps[month - lowest] = step;
        }
        return step;
    }

    /** The months that have an amount. */
    NavigableMap<Integer, Double> amounts() {
        NavigableMap<Integer, Double> amounts = new TreeMap<>();

        ExactSum level = new ExactSum();
        double amount = 0;
        for (int month = lowest; month < lowest + steps.length; month++) {
            ExactSum step = steps[month - lowest];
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
