package dev.cocomo.formats.tracker;

import dev.cocomo.formats.table.Row;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A table of id, created and resolved, or the export of any other tracker once its columns are named. */
final class PlainTable implements Dialect {
    private static final Headings HEADINGS = Headings.of("""
            id: id, key, item, issue, ticket, number, item id, task id, ticket id, issue key, issue id
            source: project
            title: title, summary, name
            type: type
            state: state, status
            resolution: resolution
            points: points, story points, estimate, (Story Points), (Story point estimate)
            hours: hours, hours spent, actual hours
            created: created, created at, created on, created date, date created, opened
            resolved: resolved, resolved at, resolved on, resolved date, date resolved, closed, closed at, closed date
            resolved: completed, completed at, completed date, finished, done date
            parent: parent, parent id, epic
            labels: labels, tags
            version: version, release, milestone""");

    @Override
    public Headings headings() {
        return HEADINGS;
    }

    @Override
    public boolean wrote(Header header) {
        return header.hasAny(HEADINGS.of(Role.ID))
                && (header.hasAny(HEADINGS.of(Role.RESOLVED)) || header.hasAny(HEADINGS.of(Role.STATE)));
    }

    @Override
    public Function<Row, Optional<Issue>> rows(Layout layout) {
        layout.require(Role.ID, Role.KEY);
        layout.require(Role.RESOLVED, Role.STATE);
        Status open = new Status("Open", "", "", false, List.of());
        Status resolved = new Status("Resolved", "", "", true, List.of());
        return row -> {
            String id = layout.id(row, layout.has(Role.ID) ? Role.ID : Role.KEY);
            Issue issue = layout.issue(row, layout.text(row, Role.SOURCE), id);
            issue.labels = Fields.split(issue.labels, ",");
            issue.subtask = Vocabulary.SUBTASK.has(issue.type);
            if (issue.status.name().isEmpty() && issue.status.resolution().isEmpty()) {
                issue.status = issue.status.dated() ? resolved : open;
            }
            return Optional.of(issue);
        };
    }

    @Override
    public List<String> usualDoneStates() {
        return List.of("Resolved", "Fixed");
    }
}
