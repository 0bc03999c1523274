package dev.cocomo.formats.tracker;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.model.input.InvalidInputException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the points and the epic link of a Jira JSON export, whose custom fields have other numbers on every site. */
final class CustomFields {
    private static final Vocabulary POINTS = Vocabulary.of(Jira.POINTS_FIELDS);
    private static final Vocabulary EPIC_LINK = Vocabulary.of(Jira.EPIC_FIELDS);
    private static final Set<Double> PLANNING_CARDS =
            Set.of(0.0, 0.5, 1.0, 2.0, 3.0, 5.0, 8.0, 13.0, 20.0, 21.0, 34.0, 40.0, 100.0);
    /** Some sites keep points in a text field or a select list. */
    private static final Pattern SMALL_NUMBER = Pattern.compile("\\d{1,3}(\\.\\d{1,3})?");

    private static final double MOST_POINTS = 1_000;
    private static final double USUAL_SHARE_ON_CARDS = 0.8;

    private final Collection<Issue> issues;
    private final Map<String, String> names;
    /** For each field that holds numbers, how many issues have each. */
    private final Map<String, Map<Double, Integer>> figures = new TreeMap<>();

    /** {@code names} is what the export calls each field, if it was made with {@code expand=names}. */
    CustomFields(Collection<Issue> issues, Map<String, String> names) {
        this.issues = issues;
        this.names = names;
        issues.forEach(issue -> issue.custom.keySet().forEach(field -> {
            Double figure = figure(issue, field);
            if (figure != null) {
                figures.computeIfAbsent(field, unused -> new HashMap<>()).merge(figure, 1, Integer::sum);
            }
        }));
    }

    /** The custom fields that hold a number or an issue's key. */
    static Map<String, String> of(JsonNode fields) {
        Map<String, String> custom = new HashMap<>();
        for (Map.Entry<String, JsonNode> field : fields.properties()) {
            if (field.getKey().startsWith("customfield_")) {
                JsonNode value = field.getValue();
                String text = Fields.text(value, value.path("value"));
                if (value.isNumber()
                        || SMALL_NUMBER.matcher(text).matches()
                        || Jira.KEY.matcher(text).matches()) {
                    custom.put(field.getKey(), text);
                }
            }
        }
        return Map.copyOf(custom);
    }

    static @Nullable Double figure(Issue issue, String field) {
        String text = issue.custom.get(field);
        return text == null || Character.isLetter(text.charAt(0)) ? null : Double.valueOf(text);
    }

    List<String> numberFields() {
        return List.copyOf(figures.keySet());
    }

    /** The fields that hold the points, or none. Throws if it takes the user to choose. */
    List<String> pointsFields() {
        if (!names.isEmpty()) {
            return figures.keySet().stream()
                    .filter(field -> POINTS.has(nameOf(field)))
                    .toList();
        }
        List<String> possible =
                figures.keySet().stream().filter(this::mayBePoints).toList();
        List<String> likely = possible.stream().filter(this::looksLikePoints).toList();
        List<String> left = likely.isEmpty() ? possible : likely;
        if (left.size() > 1) {
            throw new InvalidInputException(
                    "column",
                    "the points could be in " + String.join(" or ", left) + "; choose one, as in points=" + left.get(0)
                            + ", or export with expand=names");
        }
        return left;
    }

    String nameOf(String field) {
        return names.getOrDefault(field, "");
    }

    /** Each issue takes the first of these fields that it has. */
    void takePoints(List<String> fields) {
        for (Issue issue : issues) {
            issue.points = fields.stream()
                    .map(field -> figure(issue, field))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
            issue.says(Role.POINTS, true);
        }
    }

    /** Data Center keeps an issue's epic in a custom field, as its key. */
    void takeEpics() {
        Set<String> epics = issues.stream()
                .filter(issue -> !issue.subtask && Vocabulary.EPIC.has(issue.type))
                .map(Issue::name)
                .collect(Collectors.toSet());
        Set<String> links = names.keySet().stream()
                .filter(field -> EPIC_LINK.has(nameOf(field)))
                .collect(Collectors.toSet());
        for (Issue issue : issues) {
            issue.custom.forEach((field, value) -> {
                boolean isLink = names.isEmpty() ? epics.contains(value) : links.contains(field);
                if (isLink && issue.parent == null && !value.equals(issue.key)) {
                    issue.parent = Jira.link(issue.source(), "", value, "");
                    issue.says(Role.PARENT, true);
                }
            });
        }
    }

    private boolean mayBePoints(String field) {
        Set<Double> values = figures.getOrDefault(field, Map.of()).keySet();
        return values.stream().allMatch(value -> value >= 0 && value <= MOST_POINTS)
                && values.stream().anyMatch(value -> value > 0);
    }

    private boolean looksLikePoints(String field) {
        int all = 0;
        int onCards = 0;
        for (Map.Entry<Double, Integer> value :
                figures.getOrDefault(field, Map.of()).entrySet()) {
            all += value.getValue();
            onCards += PLANNING_CARDS.contains(value.getKey()) ? value.getValue() : 0;
        }
        return onCards >= USUAL_SHARE_ON_CARDS * all;
    }
}
