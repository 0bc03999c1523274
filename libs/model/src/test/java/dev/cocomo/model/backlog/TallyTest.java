package dev.cocomo.model.backlog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class TallyTest {
    private record Report(WorkItem item, int second) {}

    private static WorkItem item(String id, double points, @Nullable String parent) {
        return WorkItem.builder(id).module("M").points(points).parent(parent).build();
    }

    /** Each report is its own commit, as in a slow trickle of events. */
    private static BacklogTotals after(List<Report> reports) {
        Map<String, Entry> saved = new HashMap<>();
        BacklogTotals totals = BacklogTotals.EMPTY;
        for (Report report : reports) {
            Tally tally = new Tally(totals, id -> saved.getOrDefault(id, Entry.UNKNOWN), 1);
            tally.apply(report.item().id(), ItemState.of(report.item(), Instant.ofEpochSecond(report.second())));
            saved.putAll(tally.changed());
            totals = tally.totals();
        }
        return totals;
    }

    private static double points(WorkItem... items) {
        return after(IntStream.range(0, items.length)
                        .mapToObj(i -> new Report(items[i], i))
                        .toList())
                .points();
    }

    /** Few ids and few times, so that ties, moves, deletions and loops of parents are all common. */
    @Provide
    Arbitrary<List<Report>> histories() {
        Arbitrary<String> ids = Arbitraries.of("a", "b", "c", "d", "e");
        return Combinators.combine(
                        ids,
                        Arbitraries.of("M", "N").injectNull(0.1),
                        Arbitraries.of(0.0, 0.1, 0.7, 3.0, 8.0).injectNull(0.2),
                        Arbitraries.of(true, false),
                        Arbitraries.integers().between(0, 9).withDistribution(RandomDistribution.uniform()),
                        ids.injectNull(0.4),
                        Arbitraries.integers().between(1, 4).withDistribution(RandomDistribution.uniform()))
                .as((id, module, points, done, kind, parent, second) -> new Report(
                        WorkItem.builder(id)
                                .module(module)
                                .points(points)
                                .done(done)
                                .hoursSpent(kind % 3 * 0.7)
                                .deleted(kind < 2)
                                .dropped(kind == 2)
                                .unsized(kind > 6)
                                .created(kind % 2 == 0 ? null : LocalDate.ofEpochDay(kind))
                                .resolved(kind < 5 ? null : LocalDate.ofEpochDay(second + 6))
                                .parent(id.equals(parent) ? null : parent)
                                .build(),
                        second))
                .list()
                .ofMaxSize(30);
    }

    @Property(tries = 2000, seed = "3")
    void neitherOrderNorDuplicatesMatter(@ForAll("histories") List<Report> history, @ForAll long seed) {
        List<Report> redelivered = new ArrayList<>(history);
        redelivered.addAll(history.subList(0, history.size() / 2));
        Collections.shuffle(redelivered, new Random(seed));

        assertThat(after(redelivered)).isEqualTo(after(history));
    }

    @Property(tries = 1000, seed = "4")
    void totalsAreThoseOfTheLatestStates(@ForAll("histories") List<Report> history) {
        List<Report> reports = new ArrayList<>();
        Map<String, WorkItem> latest = new HashMap<>();
        for (Report report : history) {
            WorkItem given = report.item();
            // A parent that sorts before its child rules out loops, so that families can be summed from the top.
            String parent = given.parent() != null && given.parent().compareTo(given.id()) < 0 ? given.parent() : null;
            WorkItem item = given.isDeletion()
                    ? WorkItem.deletion(given.id())
                    : item(given.id(), Objects.requireNonNullElse(given.points(), 0.0), parent);
            reports.add(0, new Report(item, reports.size()));
            latest.put(item.id(), item);
        }
        double expected = Stream.of("a", "b", "c", "d", "e")
                .filter(id -> !latest.containsKey(id) || latest.get(id).parent() == null)
                .mapToDouble(id -> family(id, latest))
                .sum();

        assertThat(after(reports).points()).isCloseTo(expected, within(1e-9));
    }

    private static double family(String id, Map<String, WorkItem> items) {
        double own = items.containsKey(id) && !items.get(id).isDeletion()
                ? items.get(id).points()
                : 0;
        return Math.max(
                own,
                items.values().stream()
                        .filter(child -> id.equals(child.parent()))
                        .mapToDouble(child -> family(child.id(), items))
                        .sum());
    }

    @Test
    void aParentAddsOnlyWhatItsChildrenDoNotCover() {
        assertThat(points(item("epic", 8, null), item("a", 3, "epic"))).isEqualTo(8);
        assertThat(points(item("epic", 8, null), item("a", 5, "epic"), item("b", 5, "epic")))
                .isEqualTo(10);
        assertThat(points(item("task", 3, "story"), item("story", 0, "epic"), item("epic", 8, null)))
                .isEqualTo(8);
        assertThat(points(item("epic", 8, null), item("a", 3, "epic"), WorkItem.deletion("epic")))
                .isEqualTo(3);
    }

    @Test
    void aDeletionOutlastsEarlierAndSimultaneousUpdatesButNotLaterOnes() {
        Report deletion = new Report(WorkItem.deletion("a"), 5);

        assertThat(after(List.of(deletion, new Report(item("a", 3, null), 4))).items())
                .isZero();
        assertThat(after(List.of(deletion, new Report(item("a", 3, null), 5))).items())
                .isZero();
        assertThat(after(List.of(deletion, new Report(item("a", 3, null), 6))).items())
                .isOne();
    }

    @Test
    void anUnsizedEpicIsItsStoriesAndASubtaskIsPartOfItsStory() {
        List<WorkItem> items = List.of(
                WorkItem.builder("epic").build(),
                item("sized", 6, "epic"),
                WorkItem.builder("unsized").parent("epic").unsized(true).build(),
                WorkItem.builder("subtask").parent("unsized").build());

        Work scope = BacklogTotals.of(items, LocalDate.EPOCH).requireFlow().scope();

        assertThat(scope.items()).isEqualTo(2);
        assertThat(scope.points(scope.meanSize())).isEqualTo(12);
    }
}
