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
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every project's work items. A change reads and writes only its item, that item's ancestors and one head. */
@Singleton
final class Backlogs {
    static final int MAX_ITEMS = Tally.MAX_ITEMS;

    /** Up to this many entries stay in the head, so that most changes cost one write. */
    private static final int MOST_RECENT = 32;

    private static final int CHANGES_A_COMMIT = 2_000;

    private final Documents<Backlog> heads;
    private final Documents<Entry> entries;
    private final Clock clock;

    /** An item's latest state. */
    public record TimedItem(WorkItem item, Instant time) {}

    /** A backlog's totals, with the version of the head that had them. */
    record Counted(BacklogTotals totals, long version) {}

    /** A change to one item, which may move it under {@code parent}. */
    private record Step(String item, @Nullable String parent, Consumer<Tally> change, Consumer<String> onRefusal) {}

    Backlogs(Store store, Clock clock) {
        heads = store.open(Service.ESTIMATION, "backlogs", Backlog.class);
        entries = store.open(Service.ESTIMATION, "work-items", Entry.class);
        this.clock = clock;
    }

    /** Nothing if the backlog has never had an item. */
    Optional<BacklogTotals> findTotals(BacklogId backlog) {
        return heads.find(backlog.key()).map(head -> upgraded(head).value().totals());
    }

    BacklogTotals totals(BacklogId backlog) {
        return findTotals(backlog).orElse(BacklogTotals.EMPTY);
    }

    /** Hands over the totals in parts that fit in memory, however many days each has. */
    void count(Collection<BacklogId> backlogs, Consumer<Map<BacklogId, Counted>> work) {
        inParts(backlogs.stream().map(BacklogId::key).toList(), part -> work.accept(counted(part)));
    }

    /** Those that have been written since they were counted. */
    List<BacklogId> changedSince(Map<BacklogId, Counted> counted) {
        Map<String, Long> versions =
                heads.versions(counted.keySet().stream().map(BacklogId::key).toList());
        return counted.entrySet().stream()
                .filter(each -> versions.getOrDefault(each.getKey().key(), 0L)
                        != each.getValue().version())
                .map(Map.Entry::getKey)
                .toList();
    }

    private static Map<BacklogId, Counted> counted(Collection<Stored<Backlog>> some) {
        return some.stream()
                .collect(Collectors.toMap(
                        head -> new BacklogId(head.id()),
                        head -> new Counted(head.value().totals(), head.version())));
    }

    /** Those that have ever had an item. */
    Stream<BacklogId> ids() {
        return heads.ids().map(BacklogId::new);
    }

    /** The backlogs of all the projects that have had this id. */
    Stream<BacklogId> everyLifeOf(String project) {
        return Stream.concat(
                        Stream.of(project), heads.scan(project + BacklogId.LIFE).map(Stored::id))
                .map(BacklogId::new);
    }

    /** The item's latest state, which may be its deletion. */
    Optional<TimedItem> find(BacklogId backlog, String item) {
        return Optional.ofNullable(heads.value(backlog.key())
                        .orElse(Backlog.EMPTY)
                        .recentByItem()
                        .get(item))
                .or(() -> entries.value(FiledEntries.key(backlog.key(), item)))
                .flatMap(entry -> timed(item, entry));
    }

    /** The items whose ids start with {@code prefix}, in id order: the dropped ones too, but not the deleted. */
    Stream<TimedItem> items(BacklogId backlog, String prefix, @Nullable String afterId) {
        inParts(List.of(backlog.key()), head -> file(head, new FiledEntries(entries), 0));
        String owner = FiledEntries.key(backlog.key(), "");
        return entries.scan(owner + prefix, afterId == null ? null : owner + afterId)
                .flatMap(stored -> timed(stored.id().substring(owner.length()), stored.value()).stream())
                .filter(timed -> !timed.item().isDeletion());
    }

    /** Applies up to a few thousand changes, atomically for each backlog. */
    void apply(Map<BacklogId, List<ItemChange>> changes) {
        apply(changes, totals -> {});
    }

    /** The same, handing over the totals after them as {@link #count} does. */
    void apply(Map<BacklogId, List<ItemChange>> changes, Consumer<Map<BacklogId, Counted>> then) {
        Horizon horizon = Horizon.of(clock);
        take(
                Maps.transformValues(
                        changes,
                        list -> list.stream().map(each -> step(each, horizon)).toList()),
                then);
    }

    /** Applies any number of changes to one backlog, a part at a time. */
    void applyInParts(BacklogId backlog, List<ItemChange> changes) {
        Lists.partition(changes, CHANGES_A_COMMIT).forEach(part -> apply(Map.of(backlog, part)));
    }

    /** Moves items to the new names of their modules. They keep their times, so that no event is hidden. */
    void renameModules(BacklogId backlog, Map<String, String> newNames) {
        List<Step> steps = items(backlog, "", null)
                .map(TimedItem::item)
                .filter(item -> item.module() != null && newNames.containsKey(item.module()))
                .map(item -> new Step(item.id(), null, tally -> tally.renameModule(item.id(), newNames), reason -> {}))
                .toList();
        Lists.partition(steps, CHANGES_A_COMMIT).forEach(part -> take(Map.of(backlog, part), totals -> {}));
    }

    private static Optional<TimedItem> timed(String item, Entry entry) {
        return Optional.ofNullable(entry.state()).map(state -> new TimedItem(state.toWorkItem(item), state.time()));
    }

    private static Step step(ItemChange change, Horizon horizon) {
        WorkItem item = change.item();
        Consumer<Tally> apply = tally -> {
            horizon.check(change.time());
            horizon.check(item);
            tally.apply(item.id(), ItemState.of(item, change.time()));
        };
        return new Step(item.id(), item.parent(), apply, change.onRefusal());
    }

    private void take(Map<BacklogId, List<Step>> steps, Consumer<Map<BacklogId, Counted>> then) {
        Map<String, List<Step>> byKey = new HashMap<>();
        steps.forEach((backlog, list) -> byKey.put(backlog.key(), list));
        Retry.onConflicts(byKey.keySet(), pending -> {
            Set<String> lost = new HashSet<>(pending);
            inParts(pending, part -> {
                Set<String> keys = part.stream().map(Stored::id).collect(Collectors.toSet());
                Map<String, Stored<Backlog>> committed = commit(part, Maps.filterKeys(byKey, keys::contains));
                committed.keySet().forEach(lost::remove);
                then.accept(counted(committed.values()));
            });
            return lost;
        });
    }

    /** Returns the new heads, without those for which another writer came first. */
    private Map<String, Stored<Backlog>> commit(List<Stored<Backlog>> before, Map<String, List<Step>> steps) {
        FiledEntries filed = new FiledEntries(entries);
        Map<String, Function<String, Entry>> saved = new HashMap<>();
        before.forEach(head -> saved.put(head.id(), entriesOf(head, filed)));
        loadWithAncestors(steps, saved, filed);

        Map<String, Stored<Backlog>> after = new HashMap<>();
        Map<String, List<Runnable>> refusals = new HashMap<>();
        Map<String, Entry> displaced = new HashMap<>();
        List<Write<Backlog>> writes = new ArrayList<>();
        for (Stored<Backlog> head : before) {
            Tally tally =
                    new Tally(head.value().totals(), Objects.requireNonNull(saved.get(head.id())), head.version() + 1);
            for (Step step : steps.getOrDefault(head.id(), List.of())) {
                try {
                    step.change().accept(tally);
                } catch (InvalidInputException e) {
                    refusals.computeIfAbsent(head.id(), unused -> new ArrayList<>())
                            .add(() -> step.onRefusal().accept(String.valueOf(e.getMessage())));
                }
            }
            after.put(head.id(), head);
            if (!tally.changed().isEmpty()) {
                Map<String, Entry> recent = head.value().recentByItem();
                // Filing the earlier entries first spares a second write of the head to empty it.
                if (Sets.union(recent.keySet(), tally.changed().keySet()).size() > MOST_RECENT) {
                    recent.keySet().removeAll(tally.changed().keySet());
                    recent.forEach((item, entry) -> displaced.put(FiledEntries.key(head.id(), item), entry));
                    recent.clear();
                }
                recent.putAll(tally.changed());
                Write<Backlog> write = head.replaceWith(Backlog.of(tally.totals(), recent));
                writes.add(write);
                after.put(head.id(), write.result());
            }
        }
        filed.file(displaced);
        after.keySet().removeAll(heads.writeAll(writes));
        file(after.values(), filed, MOST_RECENT).forEach(emptied -> after.put(emptied.id(), emptied));
        after.keySet().forEach(key -> refusals.getOrDefault(key, List.of()).forEach(Runnable::run));
        return after;
    }

    /** One read for each generation, however many items there are. */
    private static void loadWithAncestors(
            Map<String, List<Step>> steps, Map<String, Function<String, Entry>> saved, FiledEntries filed) {
        Map<String, Set<String>> wanted = new HashMap<>();
        steps.forEach((backlog, list) -> wanted.put(
                backlog,
                list.stream()
                        .flatMap(step -> Stream.of(step.item(), step.parent()))
                        .filter(Objects::nonNull)
                        .collect(Collectors.toSet())));
        for (int generation = 0; generation <= Entry.GENERATIONS; generation++) {
            List<String> keys = new ArrayList<>();
            wanted.forEach((backlog, items) -> items.forEach(item -> keys.add(FiledEntries.key(backlog, item))));
            filed.load(keys);
            wanted.replaceAll((backlog, items) -> items.stream()
                    .map(Objects.requireNonNull(saved.get(backlog)))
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

    /**
     * Returns the heads that it emptied. Losing the race to empty one is harmless: the winner's head still has these
     * entries, and files them again.
     */
    private List<Stored<Backlog>> file(Collection<Stored<Backlog>> committed, FiledEntries filed, int allowed) {
        Map<String, Entry> due = new HashMap<>();
        List<Write<Backlog>> emptied = new ArrayList<>();
        for (Stored<Backlog> head : committed) {
            if (head.value().recent().size() > allowed) {
                head.value().recent().forEach(each -> due.put(FiledEntries.key(head.id(), each.item()), each.entry()));
                emptied.add(head.replaceWith(new Backlog(head.value().totals(), List.of())));
            }
        }
        filed.file(due);
        Set<String> lost = heads.writeAll(emptied);
        return emptied.stream()
                .filter(write -> !lost.contains(write.id()))
                .map(Write::result)
                .toList();
    }

    private void inParts(Collection<String> keys, Consumer<List<Stored<Backlog>>> work) {
        heads.findInParts(
                keys,
                (part, found) -> work.accept(part.stream()
                        .map(key -> upgraded(found.getOrDefault(key, new Stored<>(key, 0, Backlog.EMPTY))))
                        .toList()));
    }

    private Stored<Backlog> upgraded(Stored<Backlog> head) {
        if (head.value().totals().flow() != null) {
            return head;
        }
        return Retry.onConflict(head.id(), () -> {
            Stored<Backlog> latest = heads.find(head.id()).orElseThrow();
            return latest.value().totals().flow() == null
                    ? new Recounts(heads, entries).upgrade(latest, Horizon.of(clock))
                    : Optional.of(latest);
        });
    }
}
