package dev.cocomo.kit.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cocomo.kit.problem.RefusedException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bson.BsonDocument;
import org.bson.BsonValue;
import org.bson.Document;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class BsonValuesTest {
    private static final List<String> PIECES =
            List.of("$", "$set", ".", "k", "v", "_id", "\0", "é", "😀", "\uD83D", "\uDE00", "\"", " ");

    record Thing(
            String text,
            double figure,
            long count,
            Instant at,
            Map<String, Map<String, Integer>> tags,
            List<Thing> parts,
            @Nullable LocalDate day) {}

    record Count(long count) {}

    record Numbers(List<Integer> numbers) {}

    record Pair(String k, String v) {}

    record Pairs(List<Pair> pairs) {}

    private final Random random = new Random(1);

    @Test
    void aRecordIsADocumentAndAMapIsAListOfPairs() {
        Thing thing = new Thing(
                "$a.b",
                0.1,
                3,
                Instant.ofEpochMilli(1500),
                Map.of("$x.y", Map.of()),
                List.of(),
                LocalDate.of(2027, 1, 31));

        assertThat(BsonDocument.parse("""
                {text: "$a.b", figure: 0.1, count: NumberLong(3), at: {$date: 1500},
                 tags: [{k: "$x.y", v: []}], parts: [], day: "2027-01-31"}""")).isEqualTo(BsonValues.write(thing));
    }

    @Test
    void anyValueComesBackExactlyAndOnlyComponentsNameFields() {
        Set<String> names = new HashSet<>();
        for (int i = 0; i < 500; i++) {
            Thing thing = thing(2);
            Document document = Envelope.wrap(Write.create("id", thing), i % 2 == 0);

            assertThat(Envelope.unwrap(document, Thing.class).value()).isEqualTo(thing);
            assertThat(Envelope.unwrap(document, Count.class).value().count()).isEqualTo(thing.count());
            addNames(BsonValues.write(thing), names);
        }
        assertThat(names).containsExactlyInAnyOrder("text", "figure", "count", "at", "tags", "parts", "k", "v");
    }

    @Test
    void aRecordThatWouldBeReadAsAMapIsNotWritten() {
        assertThatThrownBy(() -> BsonValues.write(new Pairs(List.of(new Pair("a", "b")))))
                .hasMessageContaining("would be read as a map");
    }

    @Test
    void theLimitIsOnTheJsonHoweverLargeTheBson() {
        // Each takes 2 bytes in JSON, and up to 13 in BSON.
        Numbers many = new Numbers(Collections.nCopies(1_400_000, 7));
        Document document = Envelope.wrap(Write.create("many", many), false);

        assertThat(document).containsKey("packed");
        assertThat(Envelope.size(document)).isGreaterThan(16 << 20);
        assertThat(Envelope.unwrap(document, Numbers.class).value().equals(many))
                .isTrue();
        assertThatThrownBy(() -> Envelope.wrap(Write.create("long", new Pair("x".repeat(7 << 20), null)), true))
                .isInstanceOf(RefusedException.class);
    }

    private static void addNames(BsonValue value, Set<String> names) {
        if (value.isDocument()) {
            names.addAll(value.asDocument().keySet());
            value.asDocument().values().forEach(each -> addNames(each, names));
        } else if (value.isArray()) {
            value.asArray().forEach(each -> addNames(each, names));
        }
    }

    private Thing thing(int depth) {
        Map<String, Map<String, Integer>> tags = new HashMap<>();
        for (int i = random.nextInt(4); i > 0; i--) {
            tags.put(text(), random.nextBoolean() ? Map.of() : Map.of(text(), random.nextInt()));
        }
        double anyBits = Double.longBitsToDouble(random.nextLong());
        return new Thing(
                text(),
                Double.isFinite(anyBits) && random.nextInt(10) > 0 ? anyBits : -0.0,
                random.nextLong(),
                List.of(Instant.ofEpochMilli(random.nextLong()), Instant.ofEpochSecond(7, 1), Instant.MIN)
                        .get(random.nextInt(3)),
                tags,
                Stream.generate(() -> thing(depth - 1))
                        .limit(random.nextInt(depth + 1))
                        .toList(),
                null);
    }

    private String text() {
        return random.ints(random.nextInt(4), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
    }
}
