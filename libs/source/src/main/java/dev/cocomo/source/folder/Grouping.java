package dev.cocomo.source.folder;

import dev.cocomo.formats.report.TextTable;
import dev.cocomo.model.input.Checks;
import dev.cocomo.model.project.Project;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/**
 * How files make modules.
 *
 * @param depth 0 for a module for each language; otherwise the levels of folder, below those that all files share
 */
public record Grouping(int depth) {
    public static final Grouping LANGUAGES = new Grouping(0);

    private static final String TOP = "(top level)";
    private static final String REST = "(other folders)";

    /** The largest first, and no more than a project can have. */
    public <T> Map<String, List<T>> group(List<T> items, Function<T, Entry> entry, ToLongFunction<T> size) {
        int shared = depth == 0 ? 0 : sharedFolders(items.stream().map(entry).toList());
        Map<String, List<T>> named = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        items.forEach(item -> named.computeIfAbsent(name(entry.apply(item), shared), name -> new ArrayList<>())
                .add(item));
        Map<String, Long> sizes = new LinkedHashMap<>();
        named.forEach((name, members) ->
                sizes.put(name, members.stream().mapToLong(size).sum()));
        Map<String, List<T>> groups = new LinkedHashMap<>();
        named.entrySet().stream()
                .sorted(Comparator.comparingLong(group -> -sizes.getOrDefault(group.getKey(), 0L)))
                .forEachOrdered(group -> groups.computeIfAbsent(
                                groups.size() < Project.MOST_MODULES - 1 ? group.getKey() : REST,
                                name -> new ArrayList<>())
                        .addAll(group.getValue()));
        return groups;
    }

    private String name(Entry entry, int shared) {
        if (depth == 0) {
            return entry.languageName();
        }
        int end = shared;
        for (int level = 0; level < depth && entry.path().indexOf('/', end) >= 0; level++) {
            end = entry.path().indexOf('/', end) + 1;
        }
        String folder = TextTable.printable(
                        entry.path().substring(Math.max(0, end - Checks.LONGEST_NAME), Math.max(0, end - 1)))
                .strip();
        return folder.isEmpty() ? TOP : folder;
    }

    /** The length of the path that all share, such as src/main/java/. */
    private static int sharedFolders(List<Entry> entries) {
        String shared = entries.isEmpty() ? "" : entries.get(0).path();
        shared = shared.substring(0, shared.lastIndexOf('/') + 1);
        for (Entry entry : entries) {
            while (!entry.path().startsWith(shared)) {
                shared = shared.substring(0, shared.lastIndexOf('/', shared.length() - 2) + 1);
            }
        }
        return shared.length();
    }
}
