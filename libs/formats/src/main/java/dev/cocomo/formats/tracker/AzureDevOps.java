package dev.cocomo.formats.tracker;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.table.Row;
import dev.cocomo.model.input.InvalidInputException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Azure DevOps Boards. The source is the team project's name. */
final class AzureDevOps implements Dialect {
    private static final String SCHEDULING = "Microsoft.VSTS.Scheduling.";
    private static final String PROJECT = "System.TeamProject";
    private static final String HOURS = SCHEDULING + "CompletedWork";
    private static final String CLOSED = "Microsoft.VSTS.Common.ClosedDate";
    private static final String RESOLVED_REASON = "Microsoft.VSTS.Common.ResolvedReason";
    private static final List<String> POINTS_FIELDS =
            List.of(SCHEDULING + "StoryPoints", SCHEDULING + "Effort", SCHEDULING + "Size");
    private static final Set<String> EVENTS =
            Set.of("workitem.created", "workitem.updated", "workitem.deleted", "workitem.restored");
    private static final Headings HEADINGS = Headings.of("""
            id: ID, Work Item Id
            source: Team Project, Area Path
            title: Title
            type: Work Item Type
            state: State
            resolution: Resolved Reason, Reason
            points: Story Points, Effort, Size
            hours: Completed Work
            created: Created Date
            resolved: Closed Date, Completed Date
            updated: Changed Date
            parent: Parent, Parent Work Item Id
            labels: Tags
            version: Iteration Path""");

    @Override
    public Headings headings() {
        return HEADINGS;
    }

    @Override
    public boolean wrote(Header header) {
        return header.hasAny(HEADINGS.of(Role.ID))
                && header.hasAny("State")
                && !header.hasAny("resolved")
                && header.hasAny(
                        "Work Item Type",
                        "Area Path",
                        "Iteration Path",
                        "Title 1",
                        "Effort",
                        "Completed Work",
                        "Closed Date");
    }

    @Override
    public Function<Row, Optional<Issue>> rows(Layout layout) {
        layout.require(Role.ID);
        layout.require(Role.STATE);
        List<Column> area = layout.header().named("Area Path");
        Tree tree = new Tree(layout.header());
        return row -> {
            Issue issue = layout.issue(row, rootOf(layout.text(row, Role.SOURCE)), layout.id(row, Role.ID));
            issue.labels = labels(Layout.text(row, area), String.join(";", issue.labels));
            issue.says(Role.LABELS, layout.has(Role.LABELS) || !area.isEmpty());
            issue.subtask = issue.type.equalsIgnoreCase("task");
            issue.status = status(issue.status.name(), issue.status.resolution(), issue.status.dated());
            tree.place(issue, row);
            return Optional.of(issue);
        };
    }

    /** A query for a tree of work items indents each title by a column: Title 1, Title 2 and so on. */
    private static final class Tree {
        private static final int DEEPEST = 20;

        private final List<List<Column>> titles = new ArrayList<>();
        private final TreeMap<Integer, Issue> above = new TreeMap<>();

        Tree(Header header) {
            for (int depth = 1; depth <= DEEPEST; depth++) {
                titles.add(header.named("Title " + depth));
            }
        }

        void place(Issue issue, Row row) {
            for (int depth = 0; depth < titles.size(); depth++) {
                String title = Layout.text(row, titles.get(depth));
                if (!title.isEmpty()) {
                    above.tailMap(depth).clear();
                    if (issue.parent == null && !above.isEmpty()) {
                        Issue parent = above.lastEntry().getValue();
                        issue.parent = Link.to(parent.source(), parent.id());
                        issue.says(Role.PARENT, true);
                    }
                    issue.title = title;
                    above.put(depth, issue);
                    return;
                }
            }
        }
    }

    /** Every change of state has a reason, which matters only where it says that a closed item was given up. */
    private static Status status(String state, String reason, boolean closed) {
        boolean ended = closed || Vocabulary.DONE.has(state);
        return new Status(state, "", ended && StateRules.givesUp(reason) ? reason : "", closed, List.of());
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
    public boolean wrote(JsonNode issue) {
        return issue.has("fields") && !issue.has("key");
    }

    @Override
    public Optional<Issue> exported(JsonNode issue, Map<Role, String> chosen) {
        if (!issue.path("fields").has("System.State")) {
            throw new InvalidInputException("fields", "has no System.State; export the work items with their fields");
        }
        return Optional.of(issue(issue, chosen));
    }

    @Override
    public Map<Role, String> fields(JsonNode first) {
        return Headings.single("""
                id: id
                type: System.WorkItemType
                state: System.State
                resolution: System.Reason
                points: StoryPoints or Effort or Size
                hours: CompletedWork
                created: System.CreatedDate
                resolved: ClosedDate
                updated: System.ChangedDate
                parent: System.Parent
                labels: System.AreaPath and System.Tags
                version: System.IterationPath""");
    }

    @Override
    public List<Integer> usualCaps(boolean json) {
        return json ? List.of(200) : List.of(1_000, 20_000);
    }

    @Override
    public List<Notice> notices(
            JsonNode payload, Function<String, @Nullable String> headers, Map<Role, String> chosen, Instant now) {
        String event = Fields.text(payload.path("eventType"));
        if (!EVENTS.contains(event)) {
            return List.of();
        }
        JsonNode resource = payload.path("resource");
        JsonNode item = event.equals("workitem.updated") ? afterUpdate(resource) : resource;
        if (item.path("fields").isEmpty()) {
            throw new InvalidInputException("resource", "has no fields; set the hook's resource details to All");
        }
        Issue issue = issue(item, chosen);
        Instant changed = Fields.time(item.path("fields"), "System.ChangedDate");
        boolean deleted = event.equals("workitem.deleted");
        // Deleting and restoring need not move the item's own date.
        Instant time = deleted || event.equals("workitem.restored")
                ? Fields.later(changed, Fields.time(payload, "createdDate"))
                : changed;
        Notice notice = deleted
                ? Notice.gone(issue, time)
                : Notice.changed(issue, time, resource.path("rev").asLong(0));
        issue.formerLabels = Fields.split(
                Fields.text(resource.path("fields").path("System.Tags").path("oldValue")), ";");
        String formerSource = Fields.text(resource.path("fields").path(PROJECT).path("oldValue"));
        return formerSource.isEmpty() || formerSource.equalsIgnoreCase(issue.source())
                ? List.of(notice)
                : List.of(notice, Notice.gone(new Issue(formerSource, issue.id()), time));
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

    /** Empty fields are left out, except that an update names those that it emptied. */
    private static Issue issue(JsonNode item, Map<Role, String> chosen) {
        JsonNode fields = item.path("fields");
        String area = Fields.text(fields.path("System.AreaPath"));
        Issue issue = new Issue(
                fields.has(PROJECT) ? Fields.text(fields.path(PROJECT)) : rootOf(area), Fields.text(item.path("id")));
        issue.title = Fields.text(fields.path("System.Title"));
        issue.type = Fields.text(fields.path("System.WorkItemType"));
        issue.subtask = issue.type.equalsIgnoreCase("task");
        issue.labels = labels(area, Fields.text(fields.path("System.Tags")));
        issue.versions = Fields.names(fields.path("System.IterationPath"));
        List<String> pointsFields = chosen.containsKey(Role.POINTS) ? List.of(chosen.get(Role.POINTS)) : POINTS_FIELDS;
        issue.points = Fields.number(
                fields,
                pointsFields.stream().filter(fields::hasNonNull).findFirst().orElse(""));
        issue.hours = Fields.number(fields, HOURS);
        Fields.date(issue, fields, "System.CreatedDate", CLOSED, "System.ChangedDate");
        issue.status = status(
                Fields.text(fields.path("System.State")),
                Fields.text(fields.path(RESOLVED_REASON), fields.path("System.Reason")),
                issue.resolved != null);
        String parent = parent(item);
        issue.parent = parent.isEmpty() ? null : Link.to(issue.source(), parent);
        issue.says(Role.POINTS, pointsFields.stream().anyMatch(fields::has));
        issue.says(Role.HOURS, fields.has(HOURS));
        issue.says(Role.PARENT, item.has("relations") || fields.has("System.Parent"));
        issue.says(Role.LABELS, !area.isEmpty() || fields.has("System.Tags"));
        issue.says(Role.RESOLUTION, fields.has("System.Reason"));
        return issue;
    }

    private static String parent(JsonNode item) {
        for (JsonNode relation : item.path("relations")) {
            if (Fields.text(relation.path("rel")).equals("System.LinkTypes.Hierarchy-Reverse")) {
                String url = Fields.text(relation.path("url"));
                return url.substring(url.lastIndexOf('/') + 1);
            }
        }
        return Fields.text(item.path("fields").path("System.Parent"));
    }
}
