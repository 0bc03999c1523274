package dev.cocomo.formats.tracker;

import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Spelling;
import dev.cocomo.model.input.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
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
    List<Issue> select(List<Issue> issues, List<String> wanted) {
        Set<String> keys = wanted.stream().map(Translator::spelling).collect(Collectors.toSet());
        Set<String> met = new HashSet<>();
        List<Issue> selected = new ArrayList<>();
        for (Issue issue : issues) {
            List<String> hits = names(issue).stream()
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
                List<String> known = choices(issues).getOrDefault(this, List.of()).stream()
                        .map(Reading.Choice::name)
                        .toList();
                throw new InvalidInputException(
                        Words.of(this),
                        "no issue in scope has " + Excerpt.of(value) + Spelling.didYouMean(value, known));
            }
        }
        return selected;
    }

    /** The values of each kind that these issues have, the most frequent first. */
    static Map<Scope, List<Reading.Choice>> choices(List<Issue> issues) {
        Map<Scope, Map<String, Integer>> counts = new EnumMap<>(Scope.class);
        Map<String, String> titles = new HashMap<>();
        List.of(values()).forEach(kind -> counts.put(kind, new HashMap<>()));
        for (Issue issue : issues) {
            counts.forEach((kind, count) -> {
                List<String> values = kind == EPIC ? epics(issue, titles) : kind.own(issue);
                for (String value : values.size() < 2 ? values : Set.copyOf(values)) {
                    count.merge(value, 1, Integer::sum);
                }
            });
        }
        Map<Scope, List<Reading.Choice>> choices = new EnumMap<>(Scope.class);
        counts.forEach((kind, count) -> choices.put(
                kind,
                count.entrySet().stream()
                        .filter(each -> !each.getKey().isEmpty())
                        .map(each -> new Reading.Choice(
                                each.getKey(),
                                kind == EPIC ? titles.getOrDefault(each.getKey(), "") : "",
                                each.getValue()))
                        .sorted(Comparator.comparing(Reading.Choice::issues)
                                .reversed()
                                .thenComparing(Reading.Choice::name))
                        .limit(MOST_CHOICES)
                        .toList()));
        return choices;
    }

    /** A story is no epic for having subtasks. */
    private static List<String> epics(Issue issue, Map<String, String> titles) {
        List<String> names = new ArrayList<>();
        List<Link> above = issue.ancestry();
        for (int i = issue.subtask ? 1 : 0; i < above.size(); i++) {
            names.add(above.get(i).name());
            titles.putIfAbsent(above.get(i).name(), above.get(i).title());
        }
        return names;
    }

    private List<String> names(Issue issue) {
        List<String> names = new ArrayList<>(own(issue));
        Issue parent = issue.above;
        if (this == EPIC) {
            issue.ancestry().forEach(link -> names.addAll(List.of(link.id(), link.key(), link.title())));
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
