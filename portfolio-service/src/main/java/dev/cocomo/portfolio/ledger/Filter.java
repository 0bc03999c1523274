package dev.cocomo.portfolio.ledger;

import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.project.Status;
import dev.cocomo.model.tracking.Progress.Health;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Selects the projects that meet every part. An empty part selects all, and a part with several values any of them.
 *
 * @param tags the values allowed for each tag name
 * @param dated whether the project has a start date
 */
public record Filter(
        Map<String, Set<String>> tags,
        Set<Status> statuses,
        Set<Health> healths,
        Set<String> currencies,
        @Nullable Boolean dated) {
    public static final Filter ALL = new Filter(Map.of(), Set.of(), Set.of(), Set.of(), null);

    private static final Pattern NAME_END = Pattern.compile("(?<!\\\\):");

    /** Reads tags written as {@code name:value}. A colon in the name is written {@code \:}. */
    public static Map<String, Set<String>> parseTags(String field, List<String> texts) {
        Map<String, Set<String>> tags = new HashMap<>();
        for (String text : texts) {
            String[] parts = NAME_END.split(text, 2);
            if (parts.length < 2 || parts[0].isBlank()) {
                throw new InvalidInputException(
                        field, "must be a name and a value, such as unit:payments, not " + Words.quoted(text));
            }
            tags.computeIfAbsent(parts[0].replace("\\:", ":"), name -> new HashSet<>())
                    .add(parts[1]);
        }
        return tags;
    }

    /** The text that {@link #parseTags} reads. */
    public static String tagText(String name, String value) {
        return name.replace(":", "\\:") + ":" + value;
    }

    public boolean selects(Row row) {
        for (Map.Entry<String, Set<String>> tag : tags.entrySet()) {
            if (!allows(tag.getValue(), row.labels().tags().get(tag.getKey()))) {
                return false;
            }
        }
        return allows(statuses, row.labels().status())
                && allows(healths, row.health())
                && allows(currencies, row.currency())
                && (dated == null || dated == (row.startDate() != null));
    }

    private static <T> boolean allows(Set<T> allowed, @Nullable T value) {
        return allowed.isEmpty() || (value != null && allowed.contains(value));
    }
}
