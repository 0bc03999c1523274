package dev.cocomo.formats.tracker;

import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.table.Table;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A table's columns by name. Jira repeats a column for each further value, so a name may have several. */
final class Header {
    private final Map<String, List<Column>> byKey = new HashMap<>();
    private final Map<String, List<Column>> byBracketedKey = new HashMap<>();

    Header(Table table) {
        for (Column column : table.columns()) {
            String name = Normalizer.normalize(column.name(), Normalizer.Form.NFKC);
            add(byKey, name, column);
            int bracket = name.indexOf('(');
            if (bracket > 0 && name.endsWith(")")) {
                add(byBracketedKey, name.substring(bracket), column);
            }
        }
    }

    private static void add(Map<String, List<Column>> index, String name, Column column) {
        index.computeIfAbsent(Vocabulary.key(name), unused -> new ArrayList<>()).add(column);
    }

    /** {@code (Story Points)} finds {@code Custom field (Story Points)}, in any language. */
    List<Column> named(String name) {
        return (name.startsWith("(") ? byBracketedKey : byKey).getOrDefault(Vocabulary.key(name), List.of());
    }

    List<Column> named(List<String> names) {
        return names.stream().flatMap(name -> named(name).stream()).distinct().toList();
    }

    boolean hasAny(String... names) {
        return hasAny(Arrays.asList(names));
    }

    boolean hasAny(List<String> names) {
        return !named(names).isEmpty();
    }
}
