package dev.cocomo.formats.tracker;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.formats.table.Row;
import dev.cocomo.formats.table.Table;
import dev.cocomo.model.input.InvalidInputException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** GitHub. The source is {@code owner/repository}, and the id is the issue number, which every export has. */
final class GitHub implements Dialect {
    private static final Pattern ADDRESS = Pattern.compile("/([^/]++/[^/]++)/issues/(\\d++)$");

    @Override
    public List<Notice> notices(
            JsonNode payload, Function<String, @Nullable String> headers, @Nullable String pointsField, Instant now) {
        String event = headers.apply("X-GitHub-Event");
        if (event == null) {
            throw new InvalidInputException("X-GitHub-Event", "the header is missing");
        }
        if (!event.equals("issues")) {
            return List.of();
        }
        String action = Fields.text(payload.path("action"));
        Issue issue = issue(
                payload.path("issue"), Fields.text(payload.path("repository").path("full_name")));
        Instant updated = Fields.time(payload.path("issue"), "updated_at");
        if (action.equals("transferred")) {
            JsonNode changes = payload.path("changes");
            JsonNode successor = changes.path("new_issue");
            Issue moved =
                    issue(successor, Fields.text(changes.path("new_repository").path("full_name")));
            return List.of(
                    new Notice(issue, Fields.later(updated, now), 0, true),
                    new Notice(moved, Fields.time(successor, "updated_at"), 0, false));
        }
        if (action.equals("deleted")) {
            return List.of(new Notice(issue, Fields.later(updated, now), 0, true));
        }
        // Times are whole seconds, and an issue is often opened and labelled within one.
        return List.of(new Notice(
                issue, updated, action.equals("opened") ? 0 : 1 + issue.labels().size(), false));
    }

    @Override
    public Optional<Issue> exported(JsonNode issue, @Nullable String pointsField) {
        if (!issue.has("state")) {
            throw new InvalidInputException("state", "is missing; export number, state, stateReason, labels and url");
        }
        return issue.has("pull_request")
                ? Optional.empty()
                : Optional.of(issue(issue, repositoryIn(Fields.text(issue.path("url"), issue.path("html_url")))));
    }

    private static Issue issue(JsonNode issue, String repository) {
        Matcher parent = ADDRESS.matcher(
                Fields.text(issue.path("parent_issue_url"), issue.path("parent").path("url")));
        boolean hasParent = parent.find() && parent.group(1).equalsIgnoreCase(repository);
        return new Issue(
                repository,
                Fields.text(issue.path("number")),
                hasParent ? parent.group(2) : null,
                Fields.names(issue.path("labels")),
                Fields.texts(issue.path("state"), issue.path("state_reason"), issue.path("stateReason")),
                null,
                0,
                false);
    }

    @Override
    public Function<Row, Issue> rows(Table table, @Nullable String pointsColumn) {
        Cells number = Cells.required(table, "number");
        Cells url = Cells.optional(table, "url");
        Cells labels = Cells.optional(table, "labels");
        Cells state = Cells.required(table, "state");
        Cells reason = Cells.optional(table, "state reason");
        Cells points = Cells.points(table, pointsColumn);
        return row -> new Issue(
                repositoryIn(url.text(row)),
                number.id(row),
                null,
                Fields.split(labels.text(row), "[,;]"),
                Fields.joined(state.all(row), reason.all(row)),
                points.number(row),
                0,
                false);
    }

    private static String repositoryIn(String url) {
        Matcher address = ADDRESS.matcher(url);
        return address.find() ? address.group(1) : "";
    }

    @Override
    public List<String> usualDoneStates() {
        return List.of("closed");
    }

    @Override
    public List<String> usualDroppedStates() {
        return List.of("not_planned", "duplicate");
    }
}
