package dev.cocomo.formats.tracker;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.table.Row;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** GitLab. The source is {@code group/project}, and the id is the issue's number there, which every export has. */
final class GitLab implements Dialect {
    private static final Pattern ADDRESS =
            Pattern.compile("^https?://[^/]++/(.+?)(?:/-)?/(?:issues|work_items|epics)/\\d++$");
    private static final Headings HEADINGS = Headings.of("""
            id: Issue ID, IID
            url: URL, web url
            title: Title
            type: Type
            state: State
            points: Weight
            seconds: Time Spent
            created: Created At (UTC), Created At
            resolved: Closed At (UTC), Closed At
            updated: Updated At (UTC), Updated At
            parent: Parent IID
            labels: Labels
            version: Milestone""");

    @Override
    public Headings headings() {
        return HEADINGS;
    }

    @Override
    public boolean wrote(Header header) {
        return header.hasAny(HEADINGS.of(Role.ID)) && header.hasAny("State") && !header.hasAny("Issue key");
    }

    @Override
    public Function<Row, Optional<Issue>> rows(Layout layout) {
        layout.require(Role.ID);
        layout.require(Role.STATE);
        Header header = layout.header();
        List<Column> globalId = header.named("ID");
        List<Column> globalParent = header.named(List.of("Parent ID", "Epic ID"));
        List<Column> parentTitle = header.named(List.of("Parent Title", "Epic Title"));
        return row -> {
            Issue issue = layout.issue(row, projectIn(layout.text(row, Role.URL)), layout.id(row, Role.ID));
            issue.key = issue.source() + "#" + issue.id();
            issue.alias = Layout.id(Layout.text(row, globalId));
            issue.labels = Fields.split(issue.labels, ",");
            issue.subtask = issue.type.equalsIgnoreCase("task");
            issue.status = new Status(issue.status.name(), "", "", false, issue.labels);
            // An issue's parent is an epic of the group, whose number may be that of an issue here too.
            String epic = Layout.id(Layout.text(row, globalParent));
            if (!epic.isEmpty() && (!issue.subtask || issue.parent == null)) {
                issue.parent = new Link(issue.source(), "", epic, Layout.text(row, parentTitle));
            }
            return Optional.of(issue);
        };
    }

    private static String projectIn(String url) {
        Matcher address = ADDRESS.matcher(url);
        return address.find() ? address.group(1) : "";
    }

    @Override
    public List<String> usualDoneStates() {
        return List.of("closed");
    }

    @Override
    public boolean wrote(JsonNode issue) {
        return issue.has("iid");
    }

    @Override
    public Optional<Issue> exported(JsonNode json, Map<Role, String> chosen) {
        Issue issue = issue(json, projectIn(Fields.text(json.path("web_url"))), json.path("labels"));
        JsonNode epic = json.path("epic");
        if (epic.hasNonNull("id")) {
            issue.parent = new Link(issue.source(), "", Fields.text(epic.path("id")), Fields.name(epic));
        }
        return Optional.of(issue);
    }

    @Override
    public Map<Role, String> fields(JsonNode first) {
        return Headings.single("""
                id: iid
                type: type
                state: state
                resolution: moved_to_id and closed_as_duplicate_of
                points: weight
                seconds: total_time_spent
                created: created_at
                resolved: closed_at
                updated: updated_at
                labels: labels
                version: milestone""");
    }

    @Override
    public List<Integer> usualCaps(boolean json) {
        return json ? List.of(20, 30, 100) : List.of(1_000);
    }

    @Override
    public List<Notice> notices(
            JsonNode payload, Function<String, @Nullable String> headers, Map<Role, String> chosen, Instant now) {
        String kind = Fields.text(payload.path("object_kind"));
        String project = Fields.text(payload.path("project").path("path_with_namespace"));
        // An epic belongs to a group and has no project; its issues carry the work.
        if (project.isEmpty() || !(kind.equals("issue") || kind.equals("work_item"))) {
            return List.of();
        }
        JsonNode attributes = payload.path("object_attributes");
        Issue issue = issue(attributes, project, (payload.has("labels") ? payload : attributes).path("labels"));
        issue.formerLabels = Fields.names(payload.path("changes").path("labels").path("previous"));
        long sequence = Fields.text(attributes.path("action")).equals("open") ? 1 : 2 + issue.labels.size();
        return List.of(Notice.changed(issue, Fields.time(attributes, "updated_at"), sequence));
    }

    private static Issue issue(JsonNode json, String project, JsonNode labels) {
        Issue issue = new Issue(project, Fields.text(json.path("iid")));
        issue.key = project + "#" + issue.id();
        issue.title = Fields.text(json.path("title"));
        issue.type = Fields.text(json.path("type"), json.path("issue_type"));
        issue.subtask = issue.type.equalsIgnoreCase("task");
        issue.labels = Fields.names(labels);
        issue.versions = Fields.names(json.path("milestone"));
        issue.points = Fields.number(json, "weight");
        JsonNode times = json.has("time_stats") ? json.path("time_stats") : json;
        issue.hours = Fields.hoursOfSeconds(times, "total_time_spent");
        Fields.date(issue, json, "created_at", "closed_at", "updated_at");
        issue.status = status(json, issue.labels);
        issue.says(Role.POINTS, json.has("weight"));
        issue.says(Role.HOURS, times.has("total_time_spent"));
        issue.says(Role.LABELS, labels.isArray());
        issue.says(Role.RESOLUTION, json.has("moved_to_id") || json.has("duplicated_to_id") || json.has("_links"));
        return issue;
    }

    /** Moving an issue closes it and opens a copy, which must not pass for finished work; nor must a duplicate. */
    private static Status status(JsonNode json, List<String> labels) {
        String state = Fields.text(json.path("state"));
        boolean duplicate =
                json.hasNonNull("duplicated_to_id") || json.path("_links").hasNonNull("closed_as_duplicate_of");
        if (!state.equals("closed") || !(duplicate || json.hasNonNull("moved_to_id"))) {
            return new Status(state, "", "", false, labels);
        }
        return new Status(state, "", duplicate ? "duplicate" : "moved", false, Fields.joined(List.of("moved"), labels));
    }
}
