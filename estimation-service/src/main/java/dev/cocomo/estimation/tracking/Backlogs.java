package dev.cocomo.estimation.tracking;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.retry.Retry;
import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.Store;
import dev.cocomo.kit.store.Stored;
import dev.cocomo.kit.store.Write;
import dev.cocomo.model.backlog.BacklogTotals;
import dev.cocomo.model.backlog.Entry;
import dev.cocomo.model.backlog.ItemState;
import dev.cocomo.model.backlog.Tally;
import dev.cocomo.model.backlog.WorkItem;
import dev.cocomo.model.input.InvalidInputException;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every project's work items. A change reads and writes only its item, that item's ancestors and one small head. */
@Singleton
final class Backlogs {
    public static final int MAX_ITEMS = Tally.MAX_ITEMS;

    /** Up to this many entries stay in the head, so that most changes cost one write. */
    private static final int MOST_RECENT = 32;

    private static final int CHANGES_A_COMMIT = 2_000;

    private final Documents<Backlog> heads;
    private final Documents<Entry> entries;

    /** An item's latest state. */
    public record TimedItem(WorkItem item, Instant time) {}

    Backlogs(Store store) {
        heads = store.open(Service.ESTIMATION, "backlogs", Backlog.class);
        entries = store.open(Service.ESTIMATION, "work-items", Entry.class);
    }

    public BacklogTotals totals(String project) {
        return heads.value(project).orElse(Backlog.EMPTY).totals();
    }

    public Map<String, BacklogTotals> totals(Collection<String> projects) {
        Map<String, BacklogTotals> totals = new HashMap<>();
        heads(projects)
                .forEach((project, head) -> totals.put(project, head.value().totals()));
        return totals;
    }

    /** The ids of the projects that have ever had an item. */
    public Stream<String> projects() {
        return heads.scan("").map(Stored::id);
    }

    /** When the item's latest state, which may be its deletion, held. */
    public Optional<Instant> timeOf(String project, String item) {
        return Optional.ofNullable(heads.value(project)
                        .orElse(Backlog.EMPTY)
                        .recentByItem()
                        .get(item))
                .or(() -> entries.value(FiledEntries.key(project, item)))
                .map(Entry::state)
                .map(ItemState::time);
    }

    /** The live items whose ids start with {@code prefix}, in id order. */
    public Stream<TimedItem> items(String project, String prefix, @Nullable String afterId) {
        file(heads(List.of(project)).values(), new FiledEntries(entries), 0);
        String owner = FiledEntries.key(project, "");
        return entries.scan(owner + prefix, afterId == null ? null : owner + afterId)
                .filter(stored -> stored.value().isLive())
                .map(stored -> {
                    ItemState state = Objects.requireNonNull(stored.value().state());
                    return new TimedItem(state.toWorkItem(stored.id().substring(owner.length())), state.time());
                });
    }

    /** Applies up to a few thousand changes, atomically for each project, and returns the totals after them. */
    public Map<String, BacklogTotals> apply(Map<String, List<ItemChange>> changesByProject) {
        Map<String, BacklogTotals> totals = new HashMap<>();
        Retry.onConflicts(changesByProject.keySet(), pending -> {
            totals.putAll(commit(Maps.filterKeys(changesByProject, pending::contains)));
            return Set.copyOf(Sets.difference(pending, totals.keySet()));
        });
        return totals;
    }

    /** Applies any number of changes to one project, a part at a time. */
    public void applyInParts(String project, List<ItemChange> changes) {
        Lists.partition(changes, CHANGES_A_COMMIT).forEach(part -> apply(Map.of(project, part)));
    }

    /** Leaves out the projects for which another writer came first. */
    private Map<String, BacklogTotals> commit(Map<String, List<ItemChange>> changes) {
        Map<String, Stored<Backlog>> before = heads(changes.keySet());
        FiledEntries filed = new FiledEntries(entries);
        Map<String, Function<String, Entry>> saved = new HashMap<>();
        before.forEach((project, head) -> saved.put(project, entriesOf(head, filed)));
        loadWithAncestors(changes, saved, filed);
        Map<String, Stored<Backlog>> after = new HashMap<>(before);
        Map<String, List<Runnable>> refusals = new HashMap<>();
        List<Write<Backlog>> writes = new ArrayList<>();
        before.forEach((project, head) -> {
            Tally tally =
                    new Tally(head.value().totals(), Objects.requireNonNull(saved.get(project)), head.version() + 1);
            for (ItemChange change : changes.getOrDefault(project, List.of())) {
                try {
                    tally.apply(change.item().id(), ItemState.of(change.item(), change.time()));
                } catch (InvalidInputException e) {
                    refusals.computeIfAbsent(project, unused -> new ArrayList<>())
                            .add(() -> change.onRefusal().accept(String.valueOf(e.getMessage())));
                }
            }
            if (!tally.changed().isEmpty()) {
                Map<String, Entry> recent = head.value().recentByItem();
                recent.putAll(tally.changed());
                Backlog next = Backlog.of(tally.totals(), recent);
                writes.add(head.replaceWith(next));
                after.put(project, new Stored<>(project, head.version() + 1, next));
            }
        });
        after.keySet().removeAll(heads.writeAll(writes));
        file(after.values(), filed, MOST_RECENT);
        Map<String, BacklogTotals> totals = new HashMap<>();
        after.forEach((project, head) -> {
            totals.put(project, head.value().totals());
            refusals.getOrDefault(project, List.of()).forEach(Runnable::run);
        });
        return totals;
    }

    /** One read for each generation, however many items there are. */
    private static void loadWithAncestors(
            Map<String, List<ItemChange>> changes, Map<String, Function<String, Entry>> saved, FiledEntries filed) {
        Map<String, Set<String>> wanted = new HashMap<>();
        changes.forEach((project, list) -> wanted.put(
                project,
                list.stream()
                        .flatMap(change ->
                                Stream.of(change.item().id(), change.item().parent()))
                        .filter(Objects::nonNull)
                        .collect(Collectors.toSet())));
        for (int generation = 0; generation <= Entry.GENERATIONS; generation++) {
            List<String> keys = new ArrayList<>();
            wanted.forEach((project, items) -> items.forEach(item -> keys.add(FiledEntries.key(project, item))));
            filed.load(keys);
            wanted.replaceAll((project, items) -> items.stream()
                    .map(Objects.requireNonNull(saved.get(project)))
                    .map(Entry::parent)
                    .filter(parent -> !parent.isEmpty())
                    .collect(Collectors.toSet()));
        }
    }

    private static Function<String, Entry> entriesOf(Stored<Backlog> head, FiledEntries filed) {
        Map<String, Entry> recent = head.value().recentByItem();
        return item -> Objects.requireNonNullElseGet(
                recent.get(item),
                () -> filed.get(FiledEntries.key(head.id(), item)).value());
    }

    /** Losing the race to empty a head is harmless: the winner's head still has these entries, and files them again. */
    private void file(Collection<Stored<Backlog>> committed, FiledEntries filed, int allowed) {
        Map<String, Entry> due = new HashMap<>();
        List<Write<Backlog>> emptied = new ArrayList<>();
        for (Stored<Backlog> head : committed) {
            if (head.value().recent().size() > allowed) {
                head.value().recent().forEach(each -> due.put(FiledEntries.key(head.id(), each.item()), each.entry()));
                emptied.add(head.replaceWith(new Backlog(head.value().totals(), List.of())));
            }
        }
        filed.file(due);
        heads.writeAll(emptied);
    }

    private Map<String, Stored<Backlog>> heads(Collection<String> projects) {
        Map<String, Stored<Backlog>> found = new HashMap<>(heads.findAll(projects));
        projects.forEach(project -> found.putIfAbsent(project, new Stored<>(project, 0, Backlog.EMPTY)));
        return found;
    }
}
