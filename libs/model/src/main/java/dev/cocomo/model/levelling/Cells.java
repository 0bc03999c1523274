package dev.cocomo.model.levelling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Numbers the periods of all resources in one row, leaving out at either end those in which no delay matters. */
final class Cells {
    /** Far above the rounding in a sum of loads, and far below any amount that matters. */
    private static final double MARGIN = 2.5e-7;

    /** What the candidates may take of each cell. */
    final double[] room;

    /** The overload that every choice has. It is the same in every answer, so the search does not see it. */
    final double unavoidable;

    private final int[] firstPeriod;
    private final int[] endPeriod;
    private final int[] firstCell;

    Cells(List<Candidate> candidates, List<double[]> available) {
        int resources = available.size();
        double[][] least = zeros(available);
        double[][] most = zeros(available);
        candidates.forEach(candidate -> addExtremes(candidate, least, most));
        firstPeriod = new int[resources];
        endPeriod = new int[resources];
        firstCell = new int[resources];
        List<Double> rooms = new ArrayList<>();
        double over = 0;
        for (int resource = 0; resource < resources; resource++) {
            double[] limits = available.get(resource).clone();
            int first = limits.length;
            int end = 0;
            for (int period = 0; period < limits.length; period++) {
                over += Math.max(0, least[resource][period] - limits[period] - MARGIN);
                limits[period] = Math.max(limits[period], least[resource][period]) + MARGIN;
                if (most[resource][period] > limits[period]) {
                    first = Math.min(first, period);
                    end = period + 1;
                }
            }
            firstPeriod[resource] = first;
            endPeriod[resource] = end;
            firstCell[resource] = rooms.size();
            for (int period = first; period < end; period++) {
                rooms.add(Math.min(limits[period], most[resource][period] + MARGIN));
            }
        }
        unavoidable = over;
        room = rooms.stream().mapToDouble(Double::doubleValue).toArray();
    }

    Option option(Choice choice, int priority) {
        List<Option.Run> runs = new ArrayList<>();
        for (Load load : choice.loads()) {
            int offset = load.firstPeriod - firstPeriod[load.resource];
            int from = Math.max(0, -offset);
            int to = Math.min(load.amounts.length, endPeriod[load.resource] - load.firstPeriod);
            if (from < to) {
                runs.add(new Option.Run(load.amounts, from, to, firstCell[load.resource] + offset));
            }
        }
        return new Option(choice, priority, runs);
    }

    /** Adds the least and the most that a candidate takes in each period, over all its choices. */
    private static void addExtremes(Candidate candidate, double[][] least, double[][] most) {
        int[] resources = candidate.choices().stream()
                .flatMap(choice -> choice.loads().stream())
                .mapToInt(load -> load.resource)
                .distinct()
                .toArray();
        for (int resource : resources) {
            int periods = least[resource].length;
            double[] low = new double[periods];
            double[] high = new double[periods];
            Arrays.fill(low, Double.POSITIVE_INFINITY);
            for (Choice choice : candidate.choices()) {
                double[] amounts = amountsOf(choice, resource, periods);
                for (int period = 0; period < periods; period++) {
                    low[period] = Math.min(low[period], amounts[period]);
                    high[period] = Math.max(high[period], amounts[period]);
                }
            }
            for (int period = 0; period < periods; period++) {
                least[resource][period] += low[period];
                most[resource][period] += high[period];
            }
        }
    }

    private static double[] amountsOf(Choice choice, int resource, int periods) {
        double[] amounts = new double[periods];
        for (Load load : choice.loads()) {
            if (load.resource == resource && load.firstPeriod < periods) {
                int length = Math.min(load.amounts.length, periods - load.firstPeriod);
                System.arraycopy(load.amounts, 0, amounts, load.firstPeriod, length);
            }
        }
        return amounts;
    }

    private static double[][] zeros(List<double[]> shape) {
        return shape.stream().map(periods -> new double[periods.length]).toArray(double[][]::new);
    }
}
