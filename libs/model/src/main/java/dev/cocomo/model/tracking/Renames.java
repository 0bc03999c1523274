package dev.cocomo.model.tracking;

import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The modules that one edit renamed. A module has no identity but its name, and most routes replace the whole project,
 * so a rename is recognised from the two lists of modules.
 *
 * @param newNames by the old ones
 * @param present the names of all modules after the edit
 */
public record Renames(Map<String, String> newNames, Set<String> present) {
    private static final int MOST_REMEMBERED = Project.MOST_MODULES;

    /** {@code earlier} are the renames before this edit, so that undoing one is recognised. */
    public static Renames between(Project before, Project after, Map<String, String> earlier) {
        Set<String> present = names(after);
        Set<String> past = names(before);
        Map<String, String> newNames = new TreeMap<>();
        earlier.forEach((former, last) -> {
            if (present.contains(former) && !present.contains(last)) {
                newNames.putIfAbsent(last, former);
            }
        });
        List<Placed> gone = placed(before, present);
        List<Placed> come = placed(after, past);
        gone.removeIf(old -> newNames.containsKey(old.name()));
        come.removeIf(now -> newNames.containsValue(now.name()));
        boolean sameLength = before.modules().size() == after.modules().size();
        // Where more than one name changes and the contents do too, the modules were replaced.
        boolean single = gone.size() == 1 && come.size() == 1;
        List<BiPredicate<Placed, Placed>> signs = List.of(
                (old, now) -> old.position() == now.position() && old.isAlike(now),
                Placed::isAlike,
                (old, now) -> old.name().strip().equalsIgnoreCase(now.name().strip()),
                (old, now) -> sameLength && old.position() == now.position() && (single || old.hasSizeOf(now)),
                (old, now) -> single && old.takesPoints() && now.takesPoints());
        for (BiPredicate<Placed, Placed> sign : signs) {
            for (Placed old : List.copyOf(gone)) {
                come.stream().filter(now -> sign.test(old, now)).findFirst().ifPresent(now -> {
                    newNames.put(old.name(), now.name());
                    gone.remove(old);
                    come.remove(now);
                });
            }
        }
        return new Renames(newNames, present);
    }

    /** The edited project, with its risks still touching the modules that the edit renamed. */
    public static Project followedByRisks(@Nullable Project before, Project after) {
        if (before == null
                || after.riskRegister().stream().allMatch(risk -> risk.modules().isEmpty())) {
            return after;
        }
        Map<String, String> renamed = between(before, after, Map.of()).newNames();
        return after.toBuilder()
                .risks(after.riskRegister().stream()
                        .map(risk -> risk.withModules(risk.modules().stream()
                                .map(name -> renamed.getOrDefault(name, name))
                                .toList()))
                        .toList())
                .build();
    }

    /** A former name leads to the present one for as long as no module takes it. */
    Map<String, String> addedTo(Map<String, String> earlier) {
        Map<String, String> all = new TreeMap<>(earlier.size() < MOST_REMEMBERED ? earlier : Map.of());
        all.replaceAll((former, last) -> newNames.getOrDefault(last, last));
        all.putAll(newNames);
        all.keySet().removeAll(present);
        return all;
    }

    private record Placed(int position, ProjectModule module) {
        String name() {
            return module.name();
        }

        boolean takesPoints() {
            return module.size().slocPerPoint() != null;
        }

        boolean hasSizeOf(Placed other) {
            return module.size().equals(other.module.size());
        }

        boolean isAlike(Placed other) {
            return hasSizeOf(other) && module.withName(other.name()).equals(other.module);
        }
    }

    private static Set<String> names(Project project) {
        return project.modules().stream().map(ProjectModule::name).collect(Collectors.toSet());
    }

    private static List<Placed> placed(Project project, Set<String> except) {
        List<Placed> placed = new ArrayList<>();
        for (int i = 0; i < project.modules().size(); i++) {
            if (!except.contains(project.modules().get(i).name())) {
                placed.add(new Placed(i, project.modules().get(i)));
            }
        }
        return placed;
    }
}
