package dev.cocomo.model.simulation;

import dev.cocomo.model.phase.CalendarMonths;
import dev.cocomo.model.phase.Timeline;
import java.util.ArrayList;
import java.util.List;

/** Finds the pairs of cost and schedule that a share of trials meet together, on the grid of whole percentiles. */
final class JointCurve {
    private static final int LAST = 99;

    /** Neither figure can be budgeted below the confidence, so the grid begins there. */
    private final int first;

    /** How many trials fall in each cell, by the percentile of their schedule and then of their cost. */
    private final int[][] cells = new int[LAST + 2][LAST + 2];

    private final double confidence;
    private final int trials;
    private final Distribution schedule;

    JointCurve(double confidence, double[] months, Distribution schedule, double[] amounts, Distribution amount) {
        this.confidence = confidence;
        this.schedule = schedule;
        trials = months.length;
        first = Math.max(1, (int) (100 * confidence));
        double[] monthLimits = limits(schedule);
        double[] amountLimits = limits(amount);
        for (int trial = 0; trial < trials; trial++) {
            cells[percentile(monthLimits, months[trial])][percentile(amountLimits, amounts[trial])]++;
        }
    }

    List<JointConfidence.Pair> pairs(Timeline timeline, Distribution cost, Distribution effort) {
        List<JointConfidence.Pair> pairs = new ArrayList<>();
        int[] inTime = new int[LAST + 2];
        double leastEffort = Double.POSITIVE_INFINITY;
        for (int row = first; row <= LAST; row++) {
            for (int column = first; column <= LAST; column++) {
                inTime[column] += cells[row][column];
            }
            double fraction = fractionNeeded(inTime);
            if (fraction < 1 && effort.at(fraction) < leastEffort) {
                leastEffort = effort.at(fraction);
                double months = schedule.at(row / 100.0);
                pairs.add(new JointConfidence.Pair(
                        months,
                        months <= CalendarMonths.MOST ? timeline.taking(months).finishDate() : null,
                        cost.at(fraction),
                        leastEffort));
            }
        }
        return pairs;
    }

    /** The percentile of cost, as a fraction, that takes in enough of the trials that were in time; 1 if none does. */
    private double fractionNeeded(int[] inTime) {
        double missing = confidence * trials;
        for (int column = first; column <= LAST; column++) {
            if (inTime[column] >= missing) {
                return (column == first ? column : column - 1 + missing / inTime[column]) / 100;
            }
            missing -= inTime[column];
        }
        return 1;
    }

    private static double[] limits(Distribution figure) {
        return figure.curve().stream()
                .mapToDouble(point -> Summary.withMargin(point.value()))
                .toArray();
    }

    /** The lowest percentile of the grid that the value does not pass, or 100. */
    private int percentile(double[] limits, double value) {
        if (value <= limits[first - 1]) {
            return first;
        }
        int low = first;
        int high = LAST;
        while (low < high) {
            int middle = (low + high) / 2;
            if (value <= limits[middle]) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low + 1;
    }
}
