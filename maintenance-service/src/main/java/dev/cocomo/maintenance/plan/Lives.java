package dev.cocomo.maintenance.plan;

import dev.cocomo.kit.store.Memo;
import dev.cocomo.kit.store.Stored;
import dev.cocomo.model.maintenance.MaintenancePlan;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The memo of a stored plan: which of the projects that have had its id it belongs to, each named by the revision that
 * created it. The others' plans wait here in case those projects are restored.
 */
record Lives(long present, Map<Long, Kept> plansOfOthers) {
    private static final Lives FIRST = new Lives(1, Map.of());

    record Kept(@Nullable MaintenancePlan plan, List<MaintenancePlan> modulePlans) {
        static final Kept NONE = new Kept(null, List.of());
    }

    static Lives of(Stored<PlanState> stored) {
        return stored.memo().read(Lives.class).orElse(FIRST);
    }

    static Memo startingAt(long life) {
        return life == FIRST.present ? Memo.NONE : Memo.NONE.next(new Lives(life, Map.of()));
    }

    Lives turnedTo(long life, PlanState state) {
        Map<Long, Kept> others = new HashMap<>(plansOfOthers);
        others.remove(life);
        if (state.plans().findAny().isPresent()) {
            others.put(present, new Kept(state.plan(), state.modulePlans()));
        }
        return new Lives(life, others);
    }
}
