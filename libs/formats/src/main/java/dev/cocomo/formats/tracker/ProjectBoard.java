package dev.cocomo.formats.tracker;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.model.input.InvalidInputException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** The items of one export of a GitHub project, as {@code gh project item-list --format json} gives them. */
final class ProjectBoard {
    private final Headings headings;
    private final Map<String, Integer> draftsByTitle = new HashMap<>();
    /** An item has only the fields that are set, so what the board has shows over many. */
    private final Map<Role, String> found = new EnumMap<>(Role.class);

    ProjectBoard(Headings headings) {
        this.headings = headings;
    }

    static boolean isItem(JsonNode json) {
        // The content of an item that the user may not see is null.
        return json.has("content");
    }

    /** A draft has no number, and the exported table no id for it, so its title has to serve. */
    String draftId(String title) {
        if (title.isEmpty()) {
            throw new InvalidInputException("id", "the item has neither an address nor a title");
        }
        String unique = title + "/" + draftsByTitle.merge(title, 1, Integer::sum);
        return "draft-" + UUID.nameUUIDFromBytes(unique.getBytes(UTF_8));
    }

    Map<Role, String> fields() {
        return found;
    }

    private static boolean isNumber(JsonNode field) {
        return field.isNumber() || Layout.isDigits(field.asText());
    }

    Optional<Issue> item(JsonNode json, Map<Role, String> chosen) {
        JsonNode content = json.path("content");
        if (Fields.text(content.path("type")).equals("PullRequest")) {
            return Optional.empty();
        }
        String title = Fields.text(json.path("title"), content.path("title"));
        Link own = GitHub.issueAt(Fields.text(content.path("url")));
        String number = own == null ? Fields.text(content.path("number")) : own.id();
        String source = own == null ? Fields.text(content.path("repository")) : own.source();
        Issue issue = new Issue(source, number.isEmpty() ? draftId(title) : number);
        issue.key = number.isEmpty() ? title : source + "#" + number;
        issue.title = title;
        Map<String, String> names = new HashMap<>();
        json.fieldNames().forEachRemaining(name -> names.put(Vocabulary.key(name), name));
        Map<Role, String> field = new EnumMap<>(Role.class);
        for (Role role :
                List.of(Role.STATE, Role.POINTS, Role.HOURS, Role.CREATED, Role.RESOLVED, Role.VERSION, Role.TYPE)) {
            List<String> wanted = chosen.containsKey(role) ? List.of(chosen.get(role)) : headings.of(role);
            wanted.stream()
                    .map(Vocabulary::key)
                    .filter(names::containsKey)
                    .filter(key ->
                            role != Role.POINTS || chosen.containsKey(role) || isNumber(json.path(names.get(key))))
                    .findFirst()
                    .ifPresent(key -> field.put(role, names.get(key)));
            issue.says(role, field.containsKey(role));
        }
        found.putAll(field);
        issue.type = Fields.name(json.path(field.getOrDefault(Role.TYPE, "")));
        issue.points = Fields.number(json, field.getOrDefault(Role.POINTS, ""));
        issue.hours = Fields.number(json, field.getOrDefault(Role.HOURS, ""));
        issue.created = Fields.day(json, field.getOrDefault(Role.CREATED, ""));
        issue.resolved = Fields.day(json, field.getOrDefault(Role.RESOLVED, ""));
        issue.versions = Fields.names(json.path(field.getOrDefault(Role.VERSION, "")));
        issue.status = new Status(Fields.name(json.path(field.getOrDefault(Role.STATE, ""))), "", "", false, List.of());
        issue.labels = new ArrayList<>(Fields.names(json.path("labels")));
        issue.labels.addAll(Fields.names(json.path("size")));
        issue.says(Role.LABELS, !issue.labels.isEmpty());
        return Optional.of(issue);
    }
}
