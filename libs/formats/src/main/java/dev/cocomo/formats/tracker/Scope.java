package dev.cocomo.formats.tracker;

import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Spelling;
import dev.cocomo.model.input.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A way to limit a forecast to part of an export. */
public enum Scope {
    /** An issue with all that lies below it. The export need not hold the issue itself. */
    EPIC,
    VERSION,
    LABEL,
    TYPE,
    SOURCE;

    private static final int MOST_CHOICES = 200;

    /** The issues that have any of these values. A subtask goes with its parent. */
    List<Issue> select(List<Issue> issues, Families families, List<String> wanted) {
        Set<String> keys = wanted.stream().map(Translator::spelling).collect(Collectors.toSet());
        Set<String> met = new HashSet<>();
        List<Issue> selected = new ArrayList<>();
        for (Issue issue : issues) {
            List<String> hits = names(issue, families).stream()
                    .map(Translator::spelling)
                    .filter(keys::contains)
                    .toList();
            if (!hits.isEmpty()) {
                met.addAll(hits);
                selected.add(issue);
            }
        }
        for (String value : wanted) {
            if (!met.contains(Translator.spelling(value))) {
                List<String> known = choices(issues, families).stream()
                        .map(Reading.Choice::name)
                        .toList();
                throw new InvalidInputException(
                        Words.of(this),
                        "no issue in scope has " + Excerpt.of(value) + Spelling.didYouMean(value, known));
            }
        }
        return selected;
    }

    /** The values that these issues have, the most frequent first. */
    List<Reading.Choice> choices(List<Issue> issues, Families families) {
        Map<String, Integer> counts = new HashMap<>();
        Map<String, String> titles = new HashMap<>();
        for (Issue issue : issues) {
            List<String> values = new ArrayList<>();
            if (this == EPIC) {
                // A story is no epic for having subtasks.
                List<Link> above = families.ancestry(issue);
                for (Link link : above.subList(Math.min(above.size(), issue.subtask ? 1 : 0), above.size())) {
                    values.add(link.name());
                    titles.put(link.name(), link.title());
                }
            } else {
                values.addAll(own(issue));
            }
            (values.size() < 2 ? values : Set.copyOf(values)).forEach(value -> counts.merge(value, 1, Integer::sum));
        }
        counts.remove("");
        return counts.entrySet().stream()
                .map(each -> new Reading.Choice(each.getKey(), titles.getOrDefault(each.getKey(), ""), each.getValue()))
                .sorted(Comparator.comparing(Reading.Choice::issues).reversed().thenComparing(Reading.Choice::name))
                .limit(MOST_CHOICES)
                .toList();
    }

    private List<String> names(Issue issue, Families families) {
        List<String> names = new ArrayList<>(own(issue));
        Issue parent = families.parentOf(issue);
        if (this == EPIC) {
            families.ancestry(issue).forEach(link -> names.addAll(List.of(link.id(), link.key(), link.title())));
        } else if (issue.subtask && parent != null) {
            names.addAll(own(parent));
        }
        return names;
    }

    private List<String> own(Issue issue) {
        return switch (this) {
            case EPIC -> List.of(issue.id(), issue.key, issue.title);
            case VERSION -> issue.versions;
            case LABEL -> issue.labels;
            case TYPE -> List.of(issue.type);
            case SOURCE -> List.of(issue.source());
        };
    }
}
