package dev.cocomo.formats.tracker;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.formats.table.Row;
import dev.cocomo.formats.table.Table;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** GitLab. The source is {@code group/project}, and the id is the issue's number there, which every export has. */
final class GitLab implements Dialect {
    private static final Pattern ADDRESS =
            Pattern.compile("^https?://[^/]++/(.+?)(?:/-)?/(?:issues|work_items)/\\d++$");

    @Override
    public List<Notice> notices(
            JsonNode payload, Function<String, @Nullable String> headers, @Nullable String pointsField, Instant now) {
        String kind = Fields.text(payload.path("object_kind"));
        String project = Fields.text(payload.path("project").path("path_with_namespace"));
        // An epic belongs to a group and has no project; its issues carry the work.
        if (project.isEmpty() || !(kind.equals("issue") || kind.equals("work_item"))) {
            return List.of();
        }
        JsonNode attributes = payload.path("object_attributes");
        Issue issue = issue(attributes, project, (payload.has("labels") ? payload : attributes).path("labels"));
        long sequence = Fields.text(attributes.path("action")).equals("open")
                ? 0
                : 1 + issue.labels().size();
        return List.of(new Notice(issue, Fields.time(attributes, "updated_at"), sequence, false));
    }

    @Override
    public Optional<Issue> exported(JsonNode issue, @Nullable String pointsField) {
        return Optional.of(issue(issue, projectIn(Fields.text(issue.path("web_url"))), issue.path("labels")));
    }

    private static Issue issue(JsonNode issue, String project, JsonNode labels) {
        String state = Fields.text(issue.path("state"));
        // Moving an issue closes it and opens a copy, which must not pass for finished work.
        boolean replaced =
                state.equals("closed") && (issue.hasNonNull("moved_to_id") || issue.hasNonNull("duplicated_to_id"));
        JsonNode times = issue.has("time_stats") ? issue.path("time_stats") : issue;
        return new Issue(
                        project,
                        Fields.text(issue.path("iid")),
                        null,
                        Fields.names(labels),
                        Fields.joined(List.of(replaced ? "moved" : state), Fields.names(labels)),
                        Fields.number(issue, "weight"),
                        Fields.numberOrZero(times, "total_time_spent") / Fields.SECONDS_AN_HOUR,
                        Fields.text(issue.path("type")).equalsIgnoreCase("task"))
                .asPartOfAnother();
    }

    @Override
    public Function<Row, Issue> rows(Table table, @Nullable String pointsColumn) {
        Cells number = Cells.required(table, "Issue ID", "IID");
        Cells url = Cells.optional(table, "URL");
        Cells labels = Cells.optional(table, "Labels");
        Cells state = Cells.required(table, "State");
        Cells type = Cells.optional(table, "Type");
        Cells points = Cells.points(table, pointsColumn, "Weight");
        Cells seconds = Cells.figures(table, "Time Spent");
        return row -> new Issue(
                        projectIn(url.text(row)),
                        number.id(row),
                        null,
                        Fields.split(labels.text(row), ","),
                        Fields.joined(state.all(row), Fields.split(labels.text(row), ",")),
                        points.number(row),
                        seconds.numberOrZero(row) / Fields.SECONDS_AN_HOUR,
                        type.text(row).equalsIgnoreCase("task"))
                .asPartOfAnother();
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
    public List<String> usualDroppedStates() {
        return List.of("moved");
    }
}
