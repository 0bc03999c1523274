package dev.cocomo.formats.tracker;

import dev.cocomo.model.input.Checks;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a tracker's issues become work items. The tracker's words are matched in any letter case.
 *
 * @param projects the tracker's project key, repository path or team project, to our project's id
 * @param modules a component, label or area, to a module's name
 * @param pointsField the field that holds points in webhooks and JSON exports
 * @param pointsColumn the column that holds points in CSV exports
 * @param sizeLabels a label to its points, for issues without points of their own
 * @param defaultPoints for an issue that has neither, unless it is a subtask
 * @param doneStates the tracker's usual ones if empty
 * @param droppedStates states that take an issue out of the scope; the tracker's usual ones if empty
 * @param states single states that stand otherwise than usual, or than those two lists say
 * @param columns the columns of CSV exports, where they are not the usual ones
 */
public record Mapping(
        Map<String, String> projects,
        Map<String, String> modules,
        @Nullable String defaultModule,
        @Nullable String pointsField,
        @Nullable String pointsColumn,
        Map<String, Double> sizeLabels,
        @Nullable Double defaultPoints,
        List<String> doneStates,
        List<String> droppedStates,
        Map<String, Standing> states,
        Map<Role, String> columns) {

    private static final int MOST_ENTRIES = 2_000;

    public Mapping {
        Checks checks = new Checks()
                .that(!projects.isEmpty(), "projects", "must map at least one of the tracker's projects to one of ours")
                .count("projects", projects.size(), MOST_ENTRIES)
                .count("modules", modules.size(), MOST_ENTRIES)
                .count("sizeLabels", sizeLabels.size(), MOST_ENTRIES)
                .count("doneStates", doneStates.size(), MOST_ENTRIES)
                .count("droppedStates", droppedStates.size(), MOST_ENTRIES)
                .count("states", states.size(), MOST_ENTRIES)
                .text("defaultModule", defaultModule, Checks.LONGEST_NAME);
        projects.keySet().forEach(source -> checks.name("projects", source));
        modules.values().forEach(module -> checks.name("modules", module));
        sizeLabels.forEach((label, points) -> checks.between("sizeLabels." + label, points, 0, 1e6));
        if (defaultPoints != null) {
            checks.between("defaultPoints", defaultPoints, 0, 1e6);
        }
        checks.done();
    }

    /** With each module under its new name, if it has one. */
    public Mapping withModulesRenamed(Map<String, String> newNames) {
        Map<String, String> renamed = new LinkedHashMap<>(modules);
        renamed.replaceAll((label, module) -> newNames.getOrDefault(module, module));
        String fallback = defaultModule == null ? null : newNames.getOrDefault(defaultModule, defaultModule);
        return new Mapping(
                projects,
                renamed,
                fallback,
                pointsField,
                pointsColumn,
                sizeLabels,
                defaultPoints,
                doneStates,
                droppedStates,
                states,
                columns);
    }

    /** Whether it says where issues have points of their own. */
    public boolean namesPoints() {
        return pointsField != null || pointsColumn != null || columns.containsKey(Role.POINTS);
    }

    /** Whether it gives sizes to issues that have none. */
    public boolean givesSizes() {
        return defaultPoints != null || !sizeLabels.isEmpty();
    }

    Map<Role, String> fields() {
        return pointsField == null ? Map.of() : Map.of(Role.POINTS, pointsField);
    }

    Map<Role, String> allColumns() {
        Map<Role, String> all = new HashMap<>(columns);
        if (pointsColumn != null) {
            all.put(Role.POINTS, pointsColumn);
        }
        return all;
    }
}
