package dev.cocomo.formats.tracker;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How an export was read. Counts are of the issues in scope, unless they say otherwise.
 *
 * @param json whether the export is JSON, whose {@code columns} are fields
 * @param issuesInFile before the scope is applied
 * @param columns the columns that were taken for each role
 * @param availableColumns those that could be named instead
 * @param unsizedItems those that have no size and are neither dropped nor covered by a parent or by children
 * @param doneWithHoursPercent how much of the finished work has hours, by size; absent if nothing is finished
 * @param missingParents the first of the parents that issues name and the export lacks
 * @param scopes what the scope could be limited to, in the whole file
 */
public record Reading(
        Tracker tracker,
        boolean json,
        int issuesInFile,
        int issuesInScope,
        Map<Role, List<String>> columns,
        List<String> availableColumns,
        List<State> states,
        int unsizedItems,
        @Nullable Double doneWithHoursPercent,
        int missingParentCount,
        List<String> missingParents,
        Map<Scope, List<Choice>> scopes,
        List<String> notes) {

    /** A state, with its resolution in brackets where that matters. */
    public record State(String name, int issues, Standing standing) {}

    public record Choice(String name, String title, int issues) {}
}
