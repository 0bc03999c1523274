package dev.cocomo.formats.tracker;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.formats.table.Column;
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

/** Jira Cloud and Data Center. The source is the project key. */
final class Jira implements Dialect {
    private static final Set<String> EVENTS = Set.of("jira:issue_created", "jira:issue_updated", "jira:issue_deleted");

    @Override
    public List<Notice> notices(
            JsonNode payload, Function<String, @Nullable String> headers, @Nullable String pointsField, Instant now) {
        String event = Fields.text(payload.path("webhookEvent"));
        if (!EVENTS.contains(event)) {
            return List.of();
        }
        Issue issue = issue(payload.path("issue"), pointsField);
        Instant updated = Fields.time(payload.path("issue").path("fields"), "updated");
        long sent = payload.path("timestamp").asLong(0);
        if (event.equals("jira:issue_deleted")) {
            return List.of(
                    new Notice(issue, Fields.later(updated, sent == 0 ? now : Instant.ofEpochMilli(sent)), 0, true));
        }
        List<Notice> notices = new ArrayList<>(List.of(new Notice(issue, updated, sent, false)));
        for (JsonNode change : payload.path("changelog").path("items")) {
            String formerSource = projectOf(Fields.text(change.path("fromString")));
            if (Fields.text(change.path("field")).equals("Key") && !formerSource.equals(issue.source())) {
                notices.add(new Notice(Issue.named(formerSource, issue.id()), updated, 0, true));
            }
        }
        return notices;
    }

    @Override
    public Optional<Issue> exported(JsonNode issue, @Nullable String pointsField) {
        if (!issue.path("fields").has("status")) {
            throw new InvalidInputException("fields.status", "is missing; ask Jira for all fields");
        }
        return Optional.of(issue(issue, pointsField));
    }

    private static Issue issue(JsonNode issue, @Nullable String pointsField) {
        JsonNode fields = issue.path("fields");
        JsonNode status = fields.path("status");
        String project = Fields.text(fields.path("project").path("key"));
        return new Issue(
                project.isEmpty() ? projectOf(Fields.text(issue.path("key"))) : project,
                Fields.text(issue.path("id")),
                Fields.orNull(Fields.text(fields.path("parent").path("id"))),
                Fields.joined(Fields.names(fields.path("components")), Fields.names(fields.path("labels"))),
                Fields.texts(
                        status.path("name"),
                        status.path("statusCategory").path("key"),
                        fields.path("resolution").path("name")),
                pointsField == null ? null : Fields.number(fields, pointsField),
                Fields.numberOrZero(fields, "timespent") / Fields.SECONDS_AN_HOUR,
                fields.path("issuetype").path("subtask").asBoolean(false));
    }

    @Override
    public Function<Row, Issue> rows(Table table, @Nullable String pointsColumn) {
        Cells id = Cells.required(table, "Issue id", "Work item id");
        Cells key = Cells.optional(table, "Issue key", "Work item key");
        Cells parent = Cells.optional(table, "Parent id", "Parent");
        Cells type = Cells.optional(table, "Issue Type", "Work type");
        Cells labels = Cells.optional(table, "Components", "Component/s", "Labels");
        Cells status = Cells.required(table, "Status");
        Cells outcome = Cells.optional(table, "Status Category", "Resolution");
        Cells points = Cells.points(
                table,
                pointsColumn,
                "Custom field (Story Points)",
                "Custom field (Story point estimate)",
                "Story Points");
        // The sum over subtasks is headed with a capital sigma, which keeps it apart from this column.
        Cells seconds = Cells.figures(table, "Time Spent");
        return row -> new Issue(
                projectOf(key.text(row)),
                id.id(row),
                Fields.orNull(parent.id(row)),
                labels.all(row),
                Fields.joined(status.all(row), outcome.all(row)),
                points.number(row),
                seconds.numberOrZero(row) / Fields.SECONDS_AN_HOUR,
                Column.keyOf(type.text(row)).equals("subtask"));
    }

    private static String projectOf(String issueKey) {
        return issueKey.substring(0, Math.max(0, issueKey.lastIndexOf('-')));
    }

    @Override
    public List<String> usualDoneStates() {
        return List.of("Done", "Closed", "Resolved", "Fixed");
    }

    @Override
    public List<String> usualDroppedStates() {
        return List.of("Won't Do", "Won't Fix", "Duplicate");
    }
}
