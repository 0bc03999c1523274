package dev.cocomo.estimation.tracking;

import dev.cocomo.estimation.tracking.Backlogs.TimedItem;
import dev.cocomo.formats.tracker.Issue;
import dev.cocomo.formats.tracker.IssueExport;
import dev.cocomo.formats.tracker.Link;
import dev.cocomo.formats.tracker.Role;
import dev.cocomo.formats.tracker.Translator;
import dev.cocomo.model.backlog.WorkItem;
import dev.cocomo.model.input.Words;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one export changes in a backlog.
 *
 * <p>A stored state with a sequence above 0 has the tracker's own time of change, which an export's can be compared
 * with. One with 0 has only the time at which it was loaded.
 */
final class ResyncPlan {
    private static final Duration FURTHEST_ZONE = Duration.ofHours(12);
    private static final long MINUTES_BETWEEN_ZONES = 15;

    private final IssueExport export;
    private final Filing filing;
    private final Function<String, Stream<TimedItem>> storedUnder;
    private final Resyncs.Scope scope;
    private final Instant time;
    private final List<String> prefixes = new ArrayList<>();
    private final Map<String, TimedItem> stored = new LinkedHashMap<>();
    private final Map<String, WorkItem> items = new LinkedHashMap<>();
    private final List<TimedItem> changes = new ArrayList<>();
    private final List<WorkItem> newAndDated = new ArrayList<>();
    private final Map<Role, Integer> kept = new EnumMap<>(Role.class);
    private final List<String> notes = new ArrayList<>();
    private int removals;
    private int outdated;

    /** {@code time} is when the export was made, as far as is known. */
    ResyncPlan(
            IssueExport export,
            List<Issue> issues,
            Translator translator,
            Filing filing,
            Function<String, Stream<TimedItem>> storedUnder,
            Resyncs.Scope scope,
            Instant time) {
        this.export = export;
        this.filing = filing;
        this.storedUnder = storedUnder;
        this.scope = scope;
        this.time = time;
        filing.sure().forEach(prefix -> adopt(prefix, load(prefix)));
        filing.doubtful().forEach(prefix -> consider(prefix, issues));
        List<WorkItem> translated =
                issues.stream().map(issue -> translate(issue, translator)).toList();
        translated.forEach(item -> items.put(item.id(), item));
        removeWhatIsLacking(issues);
        for (int i = 0; i < issues.size(); i++) {
            place(issues.get(i), translated.get(i));
        }
    }

    /** Deletions come first, so that the limit on items is not passed on the way. */
    List<TimedItem> changes() {
        return changes;
    }

    /**
     * To be asked after the changes are applied. A new item that is still absent lost to a remembered deletion, which
     * may have been a mistaken resync or a clearing, so the export overrules it.
     */
    List<TimedItem> revivals() {
        if (newAndDated.isEmpty()) {
            return List.of();
        }
        Set<String> present = load(filing.sure().get(0)).keySet();
        return newAndDated.stream()
                .filter(item -> !present.contains(item.id()))
                .map(item -> new TimedItem(item, time))
                .toList();
    }

    Collection<WorkItem> items() {
        return items.values();
    }

    /** How many stored items the export lacks and removes. */
    int removals() {
        return removals;
    }

    int storedItems() {
        return stored.size();
    }

    /** By how many the items in scope grow. */
    long growth() {
        long growth = 0;
        for (TimedItem change : changes) {
            TimedItem before = stored.get(change.item().id());
            growth += change.item().isDeletion() || change.item().isDropped() ? 0 : 1;
            growth -= before == null || before.item().isDropped() ? 0 : 1;
        }
        return growth;
    }

    List<String> notes() {
        List<String> all = new ArrayList<>(notes);
        kept.forEach((role, count) -> all.add(
                "The export gives no " + Words.of(role) + (role == Role.CREATED || role == Role.RESOLVED ? " date" : "")
                        + " for " + count + " of its items, which keep what they had."));
        if (outdated > 0) {
            all.add("The export is older than what is stored of " + outdated + " of its items, which stay as they are."
                    + (scope.exportedAt() == null ? " If it is not, say when it was made with exportedAt." : ""));
        }
        return all;
    }

    private Map<String, TimedItem> load(String prefix) {
        Map<String, TimedItem> found = new LinkedHashMap<>();
        storedUnder.apply(prefix).forEach(each -> found.put(each.item().id(), each));
        return found;
    }

    private void adopt(String prefix, Map<String, TimedItem> found) {
        prefixes.add(prefix);
        stored.putAll(found);
    }

    /** Another name holds the same source if most of the issues that it shares with the export are nowhere else. */
    private void consider(String prefix, List<Issue> issues) {
        Map<String, TimedItem> found = load(prefix);
        int balance = 0;
        for (Issue issue : issues) {
            TimedItem twin =
                    Filing.under(prefix, issue.id(), issue.name(), in(found)).orElse(null);
            if (twin != null) {
                boolean dated = issue.created() != null && twin.item().created() != null;
                balance += Filing.mayBe(issue, twin)
                                && (dated || find(issue.id(), issue.name()).isEmpty())
                        ? 1
                        : -1;
            }
        }
        if (balance > 0) {
            adopt(prefix, found);
            notes.add("The items whose ids start with " + prefix + " were taken to be of " + filing.source() + ".");
        } else if (!found.isEmpty()) {
            notes.add("The items whose ids start with " + prefix + " (" + found.size() + ") belong to no mapped source."
                    + " They still count; delete them by that prefix if they should not.");
        }
    }

    private static Function<String, Optional<TimedItem>> in(Map<String, TimedItem> items) {
        return id -> Optional.ofNullable(items.get(id));
    }

    /** More than one if the issue has been counted twice so far. */
    private List<TimedItem> find(String id, String key) {
        List<TimedItem> found = new ArrayList<>();
        prefixes.forEach(prefix -> Filing.under(prefix, id, key, in(stored)).ifPresent(found::add));
        return found;
    }

    private WorkItem translate(Issue issue, Translator translator) {
        WorkItem known = find(issue.id(), issue.name()).stream()
                .findFirst()
                .map(TimedItem::item)
                .orElse(null);
        String id = known == null ? filing.newId(issue.id()) : known.id();
        Link link = issue.parent();
        String parent = link == null ? null : parentId(link);
        Translator.Translation translation =
                IssueExport.at(issue, () -> translator.translate(issue, id, parent, known));
        translation.kept().forEach(role -> kept.merge(role, 1, Integer::sum));
        return translation.item();
    }

    private @Nullable String parentId(Link link) {
        List<TimedItem> found = filing.covers(link) ? find(link.id(), link.key()) : List.of();
        return found.isEmpty()
                ? filing.newId(link).orElse(null)
                : found.get(0).item().id();
    }

    private void removeWhatIsLacking(List<Issue> issues) {
        Set<String> exported = new HashSet<>();
        issues.forEach(issue -> find(issue.id(), issue.name())
                .forEach(each -> exported.add(each.item().id())));
        Instant lastChange = export.issues().stream()
                .map(Issue::updated)
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElse(time);
        int doubled = 0;
        int newer = 0;
        for (TimedItem old : stored.values()) {
            String id = old.item().id();
            boolean spared = scope.partial() || old.time().isAfter(time);
            if (items.containsKey(id) || (spared && !exported.contains(id))) {
                continue;
            }
            if (exported.contains(id)) {
                doubled++;
                changes.add(new TimedItem(WorkItem.deletion(id), later(time, old.time())));
            } else if (mayBeNewerThan(lastChange, old)) {
                newer++;
            } else {
                removals++;
                changes.add(new TimedItem(WorkItem.deletion(id), time));
            }
        }
        if (doubled > 0) {
            notes.add("Items that were stored twice (" + doubled + ") now count once.");
        }
        if (newer > 0) {
            notes.add("Items that the export lacks, but that are newer than all in it (" + newer + "), were kept."
                    + " Set exportedAt or force=true to remove them.");
        }
    }

    private boolean mayBeNewerThan(Instant lastChange, TimedItem old) {
        LocalDate created = old.item().created();
        return scope.exportedAt() == null
                && !scope.force()
                && isDated(old)
                && old.time().isAfter(lastChange)
                && (created == null || !created.isBefore(LocalDate.ofInstant(lastChange, ZoneOffset.UTC)));
    }

    private void place(Issue issue, WorkItem item) {
        TimedItem before = stored.get(item.id());
        Instant updated = issue.updated();
        if (before != null && isOutdated(item, updated, before)) {
            outdated++;
            addDates(item, before);
        } else if (updated == null || (before != null && !isDated(before))) {
            changes.add(new TimedItem(item, time));
        } else {
            // A time without a zone can lie ahead, where it would hide the next webhooks.
            Instant changed = updated.isAfter(time) ? time : updated;
            if (before == null) {
                newAndDated.add(item);
                changes.add(new TimedItem(item.withSequence(1), changed));
            } else {
                changes.add(new TimedItem(
                        item.withSequence(changed.isAfter(before.time()) ? 1 : sequence(before) + 1),
                        later(changed, before.time())));
            }
        }
    }

    private boolean isOutdated(WorkItem item, @Nullable Instant updated, TimedItem before) {
        if (before.time().isAfter(time)) {
            return true;
        }
        if (updated == null
                || scope.exportedAt() != null
                || !isDated(before)
                || !before.time().isAfter(updated)) {
            return false;
        }
        // Linking moves a stored time by a millisecond. A table shows the same change whole zones apart.
        Duration lead = Duration.between(updated, before.time());
        boolean sameChange = export.hasExactTimes()
                ? lead.toSeconds() == 0
                : lead.compareTo(FURTHEST_ZONE.plusMinutes(1)) < 0 && lead.toMinutes() % MINUTES_BETWEEN_ZONES == 0;
        boolean sameStanding = item.isDone() == before.item().isDone()
                && item.isDropped() == before.item().isDropped();
        return !(sameChange && (sameStanding || lead.toSeconds() == 0));
    }

    /** Even an outdated export knows when an item was created, which one stored in format 1 does not. */
    private void addDates(WorkItem item, TimedItem before) {
        WorkItem known = before.item();
        if (isDated(before) && known.created() == null && item.created() != null) {
            LocalDate resolved = known.resolved() == null ? item.resolved() : known.resolved();
            WorkItem dated = known.toBuilder()
                    .created(item.created())
                    .resolved(resolved)
                    .sequence(sequence(before) + 1)
                    .build();
            changes.add(new TimedItem(dated, before.time()));
        }
    }

    private static boolean isDated(TimedItem state) {
        return sequence(state) > 0;
    }

    private static long sequence(TimedItem state) {
        return Objects.requireNonNullElse(state.item().sequence(), 0L);
    }

    private static Instant later(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }
}
