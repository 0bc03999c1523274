package dev.cocomo.benchmarks.levelling;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a planner would do by hand: in priority order, and then by start, each project takes the first place that fits. */
final class GreedyPass {
    private static final int MONTHS = 240;

    private GreedyPass() {}

    /** It starts on the first of a month, so a delay shifts its staff exactly. */
    record Planned(String id, int priority, int firstMonth, List<Double> staff) {}

    /** No delay is too long for it, which can only help it to fit. */
    static Map<String, Integer> delays(List<Planned> projects, double capacity) {
        double[] taken = new double[MONTHS];
        Map<String, Integer> delays = new HashMap<>();
        for (Planned project : projects.stream()
                .sorted(Comparator.comparingInt(Planned::priority).reversed().thenComparingInt(Planned::firstMonth))
                .toList()) {
            int first = project.firstMonth();
            while (!fits(project.staff(), first, taken, capacity)) {
                first++;
            }
            for (int month = 0; month < project.staff().size(); month++) {
                taken[first + month] += project.staff().get(month);
            }
            delays.put(project.id(), first - project.firstMonth());
        }
        return delays;
    }

    private static boolean fits(List<Double> staff, int first, double[] taken, double capacity) {
        for (int month = 0; month < staff.size(); month++) {
            if (taken[first + month] + staff.get(month) > capacity) {
                return false;
            }
        }
        return true;
    }
}
