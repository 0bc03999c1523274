package dev.cocomo.formats.tracker;

import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.table.Row;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Linear's CSV. The id is the issue's key, such as ENG-12, and the source is the team's part of it. */
final class Linear implements Dialect {
    private static final Headings HEADINGS = Headings.of("""
            id: ID
            title: Title
            state: Status
            points: Estimate
            created: Created
            resolved: Completed
            updated: Updated
            parent: Parent issue
            labels: Labels
            version: Project, Project Milestone""");

    @Override
    public Headings headings() {
        return HEADINGS;
    }

    @Override
    public boolean wrote(Header header) {
        return header.hasAny("ID")
                && header.hasAny("Status")
                && header.hasAny(
                        "Cycle Number", "Cycle Name", "Parent issue", "Canceled", "Triaged", "Project Milestone");
    }

    /** Teams name their states freely, but each that ends an issue sets one of two dates. */
    @Override
    public Function<Row, Optional<Issue>> rows(Layout layout) {
        layout.require(Role.ID);
        layout.require(Role.STATE);
        List<Column> canceled = layout.header().named("Canceled");
        return row -> {
            String id = layout.text(row, Role.ID);
            Issue issue = layout.issue(row, teamOf(id), id);
            issue.labels = Fields.split(issue.labels, ",");
            String parent = layout.text(row, Role.PARENT);
            issue.parent = parent.isEmpty() ? null : Link.to(teamOf(parent), parent);
            String resolution = Layout.text(row, canceled).isEmpty() ? "" : "Canceled";
            issue.status = new Status(issue.status.name(), "", resolution, issue.status.dated(), List.of());
            issue.says(Role.RESOLUTION, true);
            return Optional.of(issue);
        };
    }

    private static String teamOf(String id) {
        return id.substring(0, Math.max(0, id.lastIndexOf('-')));
    }

    @Override
    public List<String> usualDoneStates() {
        return List.of("Done");
    }

    @Override
    public List<Integer> usualCaps(boolean json) {
        return List.of(250, 2_000);
    }
}
