package dev.cocomo.formats.tracker;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cocomo.formats.table.Row;
import dev.cocomo.formats.table.Table;
import dev.cocomo.model.input.InvalidInputException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Azure DevOps Boards. The source is the team project's name. */
final class AzureDevOps implements Dialect {
    private static final String SCHEDULING = "Microsoft.VSTS.Scheduling.";
    private static final String PROJECT = "System.TeamProject";
    private static final List<String> POINTS_FIELDS =
            List.of(SCHEDULING + "StoryPoints", SCHEDULING + "Effort", SCHEDULING + "Size");
    private static final Set<String> EVENTS =
            Set.of("workitem.created", "workitem.updated", "workitem.deleted", "workitem.restored");

    @Override
    public List<Notice> notices(
            JsonNode payload, Function<String, @Nullable String> headers, @Nullable String pointsField, Instant now) {
        String event = Fields.text(payload.path("eventType"));
        if (!EVENTS.contains(event)) {
            return List.of();
        }
        JsonNode resource = payload.path("resource");
        JsonNode item = event.equals("workitem.updated") ? afterUpdate(resource) : resource;
        if (item.path("fields").isEmpty()) {
            throw new InvalidInputException("resource", "has no fields; set the hook's resource details to All");
        }
        Issue issue = issue(item, pointsField);
        Instant changed = Fields.time(item.path("fields"), "System.ChangedDate");
        boolean deleted = event.equals("workitem.deleted");
        // Deleting and restoring need not move the item's own date.
        Instant time = deleted || event.equals("workitem.restored")
                ? Fields.later(changed, Fields.time(payload, "createdDate"))
                : changed;
        Notice notice = new Notice(issue, time, resource.path("rev").asLong(0), deleted);
        String formerSource = Fields.text(resource.path("fields").path(PROJECT).path("oldValue"));
        return formerSource.isEmpty() || formerSource.equalsIgnoreCase(issue.source())
                ? List.of(notice)
                : List.of(notice, new Notice(Issue.named(formerSource, issue.id()), time, 0, true));
    }

    /** In an update, {@code id} numbers the update, and the revision can lag behind the listed changes. */
    private static JsonNode afterUpdate(JsonNode update) {
        if (!(update.path("revision").deepCopy() instanceof ObjectNode item)
                || !(item.path("fields") instanceof ObjectNode fields)) {
            return JsonNodeFactory.instance.objectNode();
        }
        update.path("fields")
                .properties()
                .forEach(change -> fields.set(change.getKey(), change.getValue().get("newValue")));
        return update.path("workItemId").asLong(0) == 0 ? item : item.set("id", update.path("workItemId"));
    }

    @Override
    public Optional<Issue> exported(JsonNode issue, @Nullable String pointsField) {
        if (!issue.path("fields").has("System.State")) {
            throw new InvalidInputException("fields", "has no System.State; export the work items with their fields");
        }
        return Optional.of(issue(issue, pointsField));
    }

    private static Issue issue(JsonNode item, @Nullable String pointsField) {
        JsonNode fields = item.path("fields");
        String area = Fields.text(fields.path("System.AreaPath"));
        String field = pointsField != null
                ? pointsField
                : POINTS_FIELDS.stream().filter(fields::hasNonNull).findFirst().orElse("");
        return new Issue(
                fields.has(PROJECT) ? Fields.text(fields.path(PROJECT)) : rootOf(area),
                Fields.text(item.path("id")),
                parent(item),
                labels(area, Fields.text(fields.path("System.Tags"))),
                Fields.texts(fields.path("System.State")),
                Fields.number(fields, field),
                Fields.numberOrZero(fields, SCHEDULING + "CompletedWork"),
                Fields.text(fields.path("System.WorkItemType")).equalsIgnoreCase("task"));
    }

    private static @Nullable String parent(JsonNode item) {
        for (JsonNode relation : item.path("relations")) {
            if (Fields.text(relation.path("rel")).equals("System.LinkTypes.Hierarchy-Reverse")) {
                String url = Fields.text(relation.path("url"));
                return Fields.orNull(url.substring(url.lastIndexOf('/') + 1));
            }
        }
        return Fields.orNull(Fields.text(item.path("fields").path("System.Parent")));
    }

    @Override
    public Function<Row, Issue> rows(Table table, @Nullable String pointsColumn) {
        Cells id = Cells.required(table, "ID");
        Cells area = Cells.optional(table, "Area Path");
        Cells parent = Cells.optional(table, "Parent");
        Cells tags = Cells.optional(table, "Tags");
        Cells state = Cells.required(table, "State");
        Cells type = Cells.optional(table, "Work Item Type");
        Cells points = Cells.points(table, pointsColumn, "Story Points", "Effort", "Size");
        Cells hours = Cells.figures(table, "Completed Work");
        return row -> new Issue(
                rootOf(area.text(row)),
                id.id(row),
                Fields.orNull(parent.id(row)),
                labels(area.text(row), tags.text(row)),
                state.all(row),
                points.number(row),
                hours.numberOrZero(row),
                type.text(row).equalsIgnoreCase("task"));
    }

    /** The area and each area above it, by full path and by its own name, and then the tags. */
    private static List<String> labels(String area, String tags) {
        List<String> labels = new ArrayList<>();
        for (int end = area.length(); end > 0; end = area.lastIndexOf('\\', end - 1)) {
            labels.add(area.substring(0, end));
            labels.add(area.substring(area.lastIndexOf('\\', end - 1) + 1, end));
        }
        return Fields.joined(labels, Fields.split(tags, ";"));
    }

    private static String rootOf(String area) {
        return area.split("\\\\", -1)[0];
    }

    @Override
    public List<String> usualDoneStates() {
        return List.of("Done", "Closed", "Completed");
    }

    @Override
    public List<String> usualDroppedStates() {
        return List.of("Removed");
    }
}
