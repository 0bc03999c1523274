package dev.cocomo.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.Ids;
import dev.cocomo.kit.store.Store;
import dev.cocomo.kit.store.Stored;
import dev.cocomo.kit.store.Write;
import dev.cocomo.testkit.ServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bson.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DocumentsTest extends ServiceTest {
    record Count(int n) {}

    @Inject
    Store store;

    private String collection;
    private Documents<Count> counts;

    @BeforeEach
    void open() {
        collection = uniqueId("counts");
        counts = store.open(Service.PORTFOLIO, collection, Count.class);
    }

    @Test
    void aBulkWriteNamesTheWritesThatLostAndKeepsTheRest() {
        counts.writeAll(Stream.of("a", "b", "c")
                .map(id -> Write.create(id, new Count(0)))
                .toList());
        counts.update("b", old -> new Count(5));

        var lost = counts.writeAll(List.of(
                new Write<>("a", 1, new Count(1)),
                new Write<>("b", 1, new Count(1)),
                Write.create("c", new Count(1)),
                Write.create("d", new Count(1))));

        assertThat(lost).containsExactlyInAnyOrder("b", "c");
        assertThat(counts.scan("").map(stored -> stored.value().n())).containsExactly(1, 5, 0, 1);
    }

    @Test
    void concurrentUpdatesLoseNothing() throws InterruptedException {
        List<Thread> threads = IntStream.range(0, 4)
                .mapToObj(t -> new Thread(() -> IntStream.range(0, 15)
                        .forEach(i -> counts.update(
                                "n", old -> new Count(old.map(Count::n).orElse(0) + 1)))))
                .toList();
        threads.forEach(Thread::start);
        for (Thread thread : threads) {
            thread.join();
        }

        assertThat(counts.find("n")).hasValueSatisfying(stored -> {
            assertThat(stored.version()).isEqualTo(60);
            assertThat(stored.value()).isEqualTo(new Count(60));
        });
    }

    @Test
    void aScanKeepsToItsPrefixInBothDirections() {
        for (String owner : List.of("p", "p1", "o")) {
            counts.writeAll(IntStream.rangeClosed(1, 120)
                    .mapToObj(n -> Write.create(Ids.numbered(owner, n), new Count(n)))
                    .toList());
        }

        assertThat(counts.scan("p/").map(stored -> stored.value().n()))
                .containsExactlyElementsOf(IntStream.rangeClosed(1, 120).boxed().toList());
        assertThat(counts.scanBackwards("p/", Ids.numbered("p", 4))
                        .map(stored -> stored.value().n()))
                .containsExactly(3, 2, 1);
        assertThat(counts.deleteAll("p/")).isEqualTo(120);
        assertThat(counts.count()).isEqualTo(240);
    }

    @Test
    void aMemoChangesWithoutAVersionAndNoWriterThatMissedItWins() {
        counts.write(Write.create("a", new Count(1)));
        Stored<Count> stale = counts.find("a").orElseThrow();

        assertThat(counts.writeMemos(List.of(stale.replaceMemo(stale.memo().next(new Count(10))))))
                .isEmpty();

        assertThat(counts.version("a")).isEqualTo(1);
        assertThat(counts.write(stale.replaceWith(new Count(2)))).isFalse();
        assertThat(counts.writeMemos(List.of(stale.replaceMemo(stale.memo().next(new Count(11))))))
                .containsExactly("a");
        counts.update("a", old -> new Count(3));
        assertThat(counts.find("a").orElseThrow().memo().read(Count.class)).contains(new Count(10));
    }

    @Test
    void aDocumentFromALaterReleaseIsRefusedRatherThanMisread() {
        store.database(Service.PORTFOLIO)
                .getCollection(collection)
                .insertOne(Document.parse("{_id: 'x', format: 3, version: NumberLong(1), body: '{}'}"));

        assertThatThrownBy(() -> counts.find("x")).hasMessageContaining("later release");
    }
}
