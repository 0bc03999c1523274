package dev.cocomo.estimation.tracking;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.kit.Service;
import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.Store;
import dev.cocomo.model.backlog.WorkItem;
import dev.cocomo.testkit.ServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class BacklogsTest extends ServiceTest {
    @Inject
    Backlogs backlogs;

    @Inject
    Store store;

    private final BacklogId project = new BacklogId(uniqueId("backlog"));

    private List<ItemChange> changes(int count, int second, String module) {
        return IntStream.range(0, count)
                .mapToObj(i -> new ItemChange(
                        WorkItem.builder("i" + i)
                                .module(module)
                                .points(1.0)
                                .parent("epic" + i % 3)
                                .build(),
                        Instant.ofEpochSecond(second),
                        reason -> {
                            throw new AssertionError(reason);
                        }))
                .toList();
    }

    @Test
    void concurrentWritersConverge() {
        var writers = IntStream.range(0, 4)
                .mapToObj(writer -> CompletableFuture.runAsync(
                        () -> IntStream.range(0, 5)
                                .forEach(round -> backlogs.apply(
                                        Map.of(project, changes(20 + 10 * round, round * 4 + writer, "M" + writer)))),
                        task -> new Thread(task).start()))
                .toList();
        writers.forEach(CompletableFuture::join);

        assertThat(backlogs.totals(project).pointsByModule()).isEqualTo(Map.of("M3", 60.0));
        assertThat(backlogs.items(project, "", null))
                .hasSize(60)
                .allMatch(timed -> timed.time().getEpochSecond() == 19);
    }

    /** A crash after filing leaves the entries both filed and still in the head. */
    @Test
    void filingTwiceChangesNothing() {
        Documents<Backlog> heads = store.open(Service.ESTIMATION, "backlogs", Backlog.class);
        backlogs.apply(Map.of(project, changes(10, 1, "M")));
        Backlog unfiled = heads.value(project.key()).orElseThrow();
        assertThat(backlogs.items(project, "", null)).hasSize(10);
        heads.update(project.key(), emptied -> unfiled);

        backlogs.apply(Map.of(project, changes(50, 2, "N")));

        assertThat(backlogs.totals(project).pointsByModule()).isEqualTo(Map.of("N", 50.0));
        assertThat(backlogs.items(project, "", null))
                .hasSize(50)
                .allMatch(timed -> "N".equals(timed.item().module()));
    }
}
