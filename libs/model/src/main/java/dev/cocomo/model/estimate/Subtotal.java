package dev.cocomo.model.estimate;

import dev.cocomo.model.project.ProjectModule;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The sums over the modules of one subsystem. They are shares of the one estimate, not an estimate of their own. */
public record Subtotal(String name, double sloc, double effortPm, double cost) {

    /** In order of first appearance. A module in no subsystem is in no subtotal. */
    static List<Subtotal> of(List<ProjectModule> modules, ModuleEstimate[] results) {
        Map<String, Subtotal> sums = null;
        for (int i = 0; i < results.length; i++) {
            String name = modules.get(i).subsystem();
            if (name != null) {
                sums = sums == null ? new LinkedHashMap<>() : sums;
                ModuleEstimate result = results[i];
                sums.merge(name, new Subtotal(name, result.sloc(), result.effortPm(), result.cost()), Subtotal::plus);
            }
        }
        return sums == null ? List.of() : List.copyOf(sums.values());
    }

    private Subtotal plus(Subtotal other) {
        return new Subtotal(name, sloc + other.sloc, effortPm + other.effortPm, cost + other.cost);
    }
}
