package dev.cocomo.formats.tracker;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.formats.table.Row;
import dev.cocomo.model.input.InvalidInputException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** GitHub's issues and projects. The source is {@code owner/repository}, and the id is the issue's number. */
final class GitHub implements Dialect {
    private static final Pattern ADDRESS = Pattern.compile("/([^/]++/[^/]++)/issues/(\\d++)$");
    private static final Headings HEADINGS = Headings.of("""
            id: number
            url: html_url, url
            source: Repository
            title: Title
            type: Type
            state: state, Status
            resolution: state reason
            points: Estimate, Story Points, Points, Effort, Size
            created: Created, created at
            resolved: Closed, closed at
            updated: Updated, updated at
            parent: Parent issue, parent issue url
            labels: Labels, Size
            version: Milestone""");

    private final ProjectBoard board = new ProjectBoard(HEADINGS);

    @Override
    public Headings headings() {
        return HEADINGS;
    }

    @Override
    public boolean wrote(Header header) {
        return (header.hasAny("number") && header.hasAny("state"))
                || (header.hasAny("Title")
                        && header.hasAny("Status")
                        && header.hasAny("URL", "Assignees")
                        && !header.hasAny("ID"));
    }

    @Override
    public Function<Row, Optional<Issue>> rows(Layout layout) {
        layout.require(Role.ID, Role.URL, Role.TITLE);
        layout.require(Role.STATE);
        // A board's fields are the team's own, and these may as well hold words such as High or XL.
        layout.keepFirstWithNumbers(Role.POINTS);
        return row -> {
            String url = layout.text(row, Role.URL);
            if (url.contains("/pull/")) {
                return Optional.empty();
            }
            Link own = issueAt(url);
            String source = own == null ? layout.text(row, Role.SOURCE) : own.source();
            String number = own == null ? layout.id(row, Role.ID) : own.id();
            boolean isDraft = number.isEmpty() && !layout.has(Role.ID);
            Issue issue = layout.issue(row, source, isDraft ? board.draftId(layout.text(row, Role.TITLE)) : number);
            issue.key = isDraft ? issue.title : source + "#" + number;
            issue.labels = Fields.split(Fields.split(issue.labels, ","), ";");
            issue.parent = parent(layout.text(row, Role.PARENT), source);
            return Optional.of(issue);
        };
    }

    /** A cell names a parent by its address, its number or its title. */
    private static @Nullable Link parent(String cell, String source) {
        Link linked = issueAt(cell);
        if (linked != null || cell.isEmpty()) {
            return linked;
        }
        return cell.matches("#?\\d+") ? Link.to(source, cell.replace("#", "")) : new Link(source, "", cell, "");
    }

    static @Nullable Link issueAt(String url) {
        Matcher address = ADDRESS.matcher(url);
        return address.find()
                ? new Link(address.group(1), address.group(2), address.group(1) + "#" + address.group(2), "")
                : null;
    }

    @Override
    public List<String> usualDoneStates() {
        return List.of("closed");
    }

    @Override
    public boolean wrote(JsonNode issue) {
        return issue.has("number") || ProjectBoard.isItem(issue);
    }

    @Override
    public Optional<Issue> exported(JsonNode issue, Map<Role, String> chosen) {
        if (ProjectBoard.isItem(issue)) {
            return board.item(issue, chosen);
        }
        if (!issue.has("state")) {
            throw new InvalidInputException(
                    "state", "is missing; export number, state, stateReason, labels, url, createdAt and closedAt");
        }
        boolean isPullRequest =
                issue.has("pull_request") || Fields.text(issue.path("url")).contains("/pull/");
        return isPullRequest ? Optional.empty() : Optional.of(issue(issue, ""));
    }

    @Override
    public Map<Role, String> fields(JsonNode first) {
        if (ProjectBoard.isItem(first)) {
            return board.fields();
        }
        return Map.of(
                Role.ID, "number",
                Role.STATE, "state",
                Role.RESOLUTION, Fields.present(first, "stateReason", "state_reason"),
                Role.CREATED, Fields.present(first, "createdAt", "created_at"),
                Role.RESOLVED, Fields.present(first, "closedAt", "closed_at"),
                Role.UPDATED, Fields.present(first, "updatedAt", "updated_at"),
                Role.PARENT, Fields.present(first, "parent", "parent_issue_url"),
                Role.LABELS, "labels",
                Role.VERSION, "milestone");
    }

    @Override
    public List<Integer> usualCaps(boolean json) {
        return json ? List.of(30, 100, 1_000) : List.of(1_000);
    }

    @Override
    public List<Notice> notices(
            JsonNode payload, Function<String, @Nullable String> headers, Map<Role, String> chosen, Instant now) {
        String event = headers.apply("X-GitHub-Event");
        if (event == null) {
            throw new InvalidInputException("X-GitHub-Event", "the header is missing");
        }
        String action = Fields.text(payload.path("action"));
        String repository = Fields.text(payload.path("repository").path("full_name"));
        if (event.equals("sub_issues")) {
            return List.of(linked(payload, action, repository));
        }
        if (!event.equals("issues")) {
            return List.of();
        }
        Issue issue = issue(payload.path("issue"), repository);
        Instant updated = Fields.time(payload.path("issue"), "updated_at");
        if (action.equals("transferred")) {
            JsonNode changes = payload.path("changes");
            JsonNode successor = changes.path("new_issue");
            Issue moved =
                    issue(successor, Fields.text(changes.path("new_repository").path("full_name")));
            return List.of(
                    Notice.gone(issue, Fields.later(updated, now)),
                    Notice.changed(moved, Fields.time(successor, "updated_at"), 1));
        }
        if (action.equals("deleted")) {
            return List.of(Notice.gone(issue, Fields.later(updated, now)));
        }
        if (action.equals("unlabeled")) {
            issue.formerLabels = Fields.names(payload.path("label"));
        }
        // Times are whole seconds, and an issue is often opened and labelled within one.
        return List.of(Notice.changed(issue, updated, action.equals("opened") ? 1 : 2 + issue.labels.size()));
    }

    /** Either of the two may be in another repository than the one that sent the event. */
    private static Notice linked(JsonNode payload, String action, String repository) {
        JsonNode child = payload.path("sub_issue");
        Issue issue = issue(child, repositoryOf(child, repository));
        Issue parent = issue(payload.path("parent_issue"), repositoryOf(payload.path("parent_issue"), repository));
        issue.parent = new Link(parent.source(), parent.id(), parent.key, "");
        issue.says(Role.PARENT, true);
        return new Notice(
                issue,
                Fields.time(child, "updated_at"),
                1,
                action.endsWith("_removed") ? Notice.Kind.UNLINKED : Notice.Kind.LINKED);
    }

    private static String repositoryOf(JsonNode issue, String otherwise) {
        Link own = issueAt(Fields.text(issue.path("url"), issue.path("html_url")));
        return own == null ? otherwise : own.source();
    }

    private static Issue issue(JsonNode json, String repository) {
        String source = repository.isEmpty() ? repositoryOf(json, "") : repository;
        Issue issue = new Issue(source, Fields.text(json.path("number")));
        issue.key = source + "#" + issue.id();
        issue.title = Fields.text(json.path("title"));
        issue.type = Fields.name(json.path(Fields.present(json, "issueType", "type")));
        issue.labels = Fields.names(json.path("labels"));
        issue.versions = Fields.names(json.path("milestone"));
        issue.parent = issueAt(
                Fields.text(json.path("parent_issue_url"), json.path("parent").path("url")));
        Fields.date(
                issue,
                json,
                Fields.present(json, "createdAt", "created_at"),
                Fields.present(json, "closedAt", "closed_at"),
                Fields.present(json, "updatedAt", "updated_at"));
        String reason = Fields.present(json, "stateReason", "state_reason");
        issue.status =
                new Status(Fields.text(json.path("state")), "", Fields.text(json.path(reason)), false, List.of());
        issue.says(Role.PARENT, json.has("parent_issue_url") || json.has("parent"));
        issue.says(Role.LABELS, json.has("labels"));
        issue.says(Role.RESOLUTION, json.has(reason));
        return issue;
    }
}
