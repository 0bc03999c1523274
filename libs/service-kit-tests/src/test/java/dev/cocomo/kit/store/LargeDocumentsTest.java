package dev.cocomo.kit.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.client.MongoDatabase;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.outbox.Outbox;
import dev.cocomo.kit.outbox.OutboxSource;
import dev.cocomo.testkit.ServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Documents of which one batch by count would not fit in memory. */
@QuarkusTest
class LargeDocumentsTest extends ServiceTest {
    record Text(String text) {}

    private static final List<String> IDS =
            IntStream.range(10, 34).mapToObj(n -> "d" + n).toList();
    private static final int EIGHT_MIB = 8;

    @Inject
    Store store;

    @Inject
    Outbox outbox;

    private final String name = uniqueId("large");
    private Documents<Text> texts;

    @BeforeEach
    void fill() {
        texts = store.open(Service.PORTFOLIO, name, Text.class);
        Text mebibyte = new Text("x".repeat(1 << 20));
        texts.writeAll(IDS.stream().map(id -> Write.create(id, mebibyte)).toList());
    }

    @AfterEach
    void empty() {
        assertThat(texts.deleteAll("d")).isEqualTo(IDS.size());
    }

    @Test
    void allAreMarkedAndTheSweepTakesThemAFewAtATime() {
        MongoDatabase database = store.database(Service.PORTFOLIO);
        Publication<Text> source = new Publication<>(
                Service.PORTFOLIO,
                Envelope.collection(database, name),
                Text.class,
                stored -> List.of(),
                outbox,
                new PublishedCollections(database));
        source.publishTo("other topics");

        List<String> swept = new ArrayList<>();
        OutboxSource.Marked marked;
        do {
            marked = source.markedBy(Instant.now(), 500);
            assertThat(marked.batch().size()).isBetween(1, EIGHT_MIB);
            marked.batch().forEach(entry -> swept.add(entry.id()));
            source.clear(marked.batch(), newer -> true);
        } while (marked.more());

        assertThat(swept).containsExactlyInAnyOrderElementsOf(IDS);
    }

    @Test
    void readersTakeThemAFewAtATimeAndMissNone() {
        List<String> wanted =
                Stream.concat(IDS.stream(), Stream.of("absent", "d20-absent")).toList();
        List<String> handed = new ArrayList<>();
        texts.findInParts(wanted, (part, found) -> {
            assertThat(found.size()).isLessThanOrEqualTo(EIGHT_MIB);
            assertThat(found.keySet())
                    .containsExactlyInAnyOrderElementsOf(
                            part.stream().filter(IDS::contains).toList());
            handed.addAll(part);
        });
        assertThat(handed).containsExactlyInAnyOrderElementsOf(wanted);

        assertThat(texts.findEach(wanted).map(Stored::id)).containsExactlyInAnyOrderElementsOf(IDS);
        assertThat(texts.scan("").map(Stored::id)).containsExactlyElementsOf(IDS);
        Page<String> page =
                Page.of(texts.scan(""), 1000, Stored::id, Stored::size).map(Stored::id);
        assertThat(page).isEqualTo(new Page<>(IDS.subList(0, EIGHT_MIB), IDS.get(EIGHT_MIB - 1)));
    }
}
