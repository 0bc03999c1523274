package dev.cocomo.formats.tracker;

import dev.cocomo.model.input.Words;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The headings under which a tracker exports each role, best first. One in brackets is the name of a Jira custom field,
 * whatever the language of the words before it.
 */
record Headings(Map<Role, List<String>> byRole) {

    /** From lines such as {@code points: Weight, Estimate}. A role may take several lines. */
    static Headings of(String lines) {
        Map<Role, List<String>> byRole = new EnumMap<>(Role.class);
        lines.lines()
                .map(line -> line.split(":", 2))
                .forEach(sides -> byRole.merge(
                        Words.constant(Role.class, sides[0]), Fields.split(sides[1], ","), Fields::joined));
        return new Headings(byRole);
    }

    /** From lines with one name each. */
    static Map<Role, String> single(String lines) {
        Map<Role, String> names = new EnumMap<>(Role.class);
        of(lines).byRole().forEach((role, list) -> names.put(role, list.get(0)));
        return names;
    }

    List<String> of(Role role) {
        return byRole.getOrDefault(role, List.of());
    }

    List<String> all() {
        return byRole.values().stream().flatMap(List::stream).toList();
    }
}
