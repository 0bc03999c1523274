package dev.cocomo.estimation.tracking;

import dev.cocomo.estimation.project.Projects;
import dev.cocomo.estimation.tracking.Backlogs.TimedItem;
import dev.cocomo.formats.tracker.Issue;
import dev.cocomo.formats.tracker.Link;
import dev.cocomo.formats.tracker.Notice;
import dev.cocomo.formats.tracker.Role;
import dev.cocomo.formats.tracker.Translator;
import dev.cocomo.model.backlog.WorkItem;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes the whole state of an item from what a webhook says and what is stored. */
@Singleton
final class NoticedItems {
    private final Projects projects;
    private final Filings filings;
    private final Backlogs backlogs;

    /** {@code kept} is what the webhook left out and the stored item supplied. */
    record Noticed(WorkItem item, Instant time, Set<Role> kept) {}

    NoticedItems(Projects projects, Filings filings, Backlogs backlogs) {
        this.projects = projects;
        this.filings = filings;
        this.backlogs = backlogs;
    }

    Noticed of(Notice notice, Connection connection, String project) {
        Issue issue = notice.issue();
        // An event for a project that does not exist is sent all the same, to be set aside and replayed.
        BacklogId backlog = projects.find(project).map(BacklogId::of).orElse(new BacklogId(project));
        Filing filing = filings.of(connection, issue.source(), backlog);
        Function<String, Optional<TimedItem>> stored =
                id -> backlogs.find(backlog, id).filter(found -> !found.item().isDeletion());
        TimedItem known = filing.all().stream()
                .flatMap(prefix -> Filing.under(prefix, issue.id(), issue.name(), stored)
                        .filter(item -> filing.sure().contains(prefix) || Filing.mayBe(issue, item))
                        .stream())
                .findFirst()
                .orElse(null);
        String id = known == null ? filing.newId(issue.id()) : known.item().id();
        if (notice.kind() == Notice.Kind.GONE) {
            return new Noticed(WorkItem.deletion(id), notice.time(), Set.of());
        }
        Link link = issue.parent();
        String parent = link == null ? null : parentId(link, filing, stored);
        if (notice.kind() != Notice.Kind.CHANGED && known != null) {
            WorkItem relinked = relinked(known.item(), notice.kind(), parent);
            return new Noticed(relinked, known.time().plusMillis(1), Set.of());
        }
        Translator.Translation translation = connection
                .translator()
                .translate(
                        issue,
                        id,
                        notice.kind() == Notice.Kind.UNLINKED ? null : parent,
                        known == null ? null : known.item());
        WorkItem item = translation.item().withSequence(notice.sequence());
        return new Noticed(item, notice.time(), translation.kept());
    }

    /** A move to another parent is reported as a link and an unlink, in either order. */
    private static WorkItem relinked(WorkItem item, Notice.Kind kind, @Nullable String parent) {
        boolean linked = kind == Notice.Kind.LINKED;
        if (!linked && !Objects.equals(parent, item.parent())) {
            return item;
        }
        boolean hasSize = item.points() != null && item.points() > 0;
        return item.toBuilder()
                .parent(linked ? parent : null)
                .points(hasSize ? item.points() : null)
                .unsized(hasSize ? null : true)
                .build();
    }

    private static @Nullable String parentId(Link link, Filing filing, Function<String, Optional<TimedItem>> stored) {
        return filing.all().stream()
                .filter(unused -> filing.covers(link))
                .flatMap(prefix -> Filing.under(prefix, link.id(), link.key(), stored).stream())
                .map(parent -> parent.item().id())
                .findFirst()
                .or(() -> filing.newId(link))
                .orElse(null);
    }
}
