package dev.cocomo.embedded.store;

import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.lte;
import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.ErrorCategory;
import com.mongodb.MongoBulkWriteException;
import com.mongodb.ReadPreference;
import com.mongodb.WriteConcern;
import com.mongodb.bulk.BulkWriteError;
import com.mongodb.client.FindIterable;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoCursor;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.BulkWriteOptions;
import com.mongodb.client.model.IndexOptions;
import com.mongodb.client.model.Indexes;
import com.mongodb.client.model.InsertOneModel;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.ReplaceOneModel;
import com.mongodb.client.model.ReplaceOptions;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.UpdateOneModel;
import com.mongodb.client.model.Updates;
import com.mongodb.client.model.WriteModel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.bson.types.Binary;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs random sequences of every operation that the services use, and compares each answer with that of a sorted map.
 * With {@code -Dcocomo.test.mongodb=URI} the same runs on that server, which shows that the map behaves as MongoDB does.
 */
class MongoBehaviourTest {
    private static final String ID = "_id";
    private static final int STEPS = 70;

    /** Enough of these fill more than one reply of either store. */
    private static final String LARGE = "x".repeat(400_000);

    @TempDir
    Path folder;

    private final NavigableMap<String, Document> model = new TreeMap<>();
    private MongoCollection<Document> things;
    private Random random;

    /** A filter, and the same condition for the map. */
    private record Selection(Bson filter, Predicate<Document> test) {}

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void everyOperationAnswersAsTheModelDoes(long seed) {
        random = new Random(seed);
        String server = System.getProperty("cocomo.test.mongodb");
        try (EmbeddedStore store = server == null ? EmbeddedStore.start(folder, 0) : null;
                MongoClient client = MongoClients.create(server == null ? store.connectionString() : server)) {
            MongoDatabase database =
                    client.getDatabase("test_" + UUID.randomUUID()).withReadPreference(ReadPreference.primary());
            things = database.getCollection("things");
            try {
                exercise();
                assertThat(database.listCollectionNames()).containsExactly("things");
                Document status = client.getDatabase("admin").runCommand(new Document("serverStatus", 1));
                assertThat(status.getEmbedded(List.of("metrics", "cursor", "open", "total"), Number.class)
                                .longValue())
                        .as("open cursors")
                        .isZero();
            } finally {
                database.drop();
            }
        }
    }

    private void exercise() {
        List<Document> first =
                IntStream.range(0, 100).mapToObj(n -> document(id(n), 1)).toList();
        things.insertMany(first);
        first.forEach(document -> model.put(document.getString(ID), document));
        things.createIndex(Indexes.ascending("unsent"), new IndexOptions().sparse(true));
        List<Runnable> operations = List.of(
                this::writeConditionally,
                this::writeConditionally,
                this::mark,
                this::clear,
                this::setAPart,
                this::page,
                this::find,
                this::readAPart,
                this::touchOne,
                this::delete);
        for (int step = 0; step < STEPS; step++) {
            operations.get(random.nextInt(operations.size())).run();
            assertThat(things.estimatedDocumentCount())
                    .as("count after step %d", step)
                    .isEqualTo(model.size());
        }
        assertSame(things.find().sort(Sorts.ascending(ID)), List.copyOf(model.values()));
        assertThat(things.deleteMany(new Document()).getDeletedCount()).isEqualTo(model.size());
        assertThat(things.find(lte("unsent", Long.MAX_VALUE))).isEmpty();
    }

    private void writeConditionally() {
        List<WriteModel<Document>> writes = new ArrayList<>();
        List<Integer> losers = new ArrayList<>();
        for (String id : someIds()) {
            long held = model.containsKey(id) ? model.get(id).getLong("version") : 0;
            long expected = random.nextInt(4) == 0 ? random.nextInt(3) : held;
            Document next = document(id, expected + 1);
            if (held == 0 || held == expected) {
                model.put(id, next);
            } else {
                losers.add(writes.size());
            }
            writes.add(
                    expected == 0
                            ? new InsertOneModel<>(next)
                            : new ReplaceOneModel<>(
                                    new Document(ID, id).append("version", expected),
                                    next,
                                    new ReplaceOptions().upsert(true)));
        }
        List<BulkWriteError> errors = List.of();
        try {
            things.bulkWrite(writes, new BulkWriteOptions().ordered(false));
        } catch (MongoBulkWriteException e) {
            errors = e.getWriteErrors();
        }
        assertThat(errors).allMatch(error -> error.getCategory() == ErrorCategory.DUPLICATE_KEY);
        assertThat(errors).map(BulkWriteError::getIndex).containsExactlyInAnyOrderElementsOf(losers);
    }

    private void mark() {
        Selection selection = selection();
        long time = random.nextInt(10);
        List<Document> expected = selected(selection);
        assertThat(things.updateMany(selection.filter(), Updates.set("unsent", time))
                        .getMatchedCount())
                .as("updateMany %s", selection.filter())
                .isEqualTo(expected.size());
        expected.forEach(document -> document.put("unsent", time));
    }

    private void clear() {
        List<UpdateOneModel<Document>> updates = new ArrayList<>();
        int matching = 0;
        for (String id : someIds()) {
            long version = 1 + random.nextInt(3);
            updates.add(new UpdateOneModel<>(
                    new Document(ID, id).append("version", version),
                    Updates.combine(Updates.unset("unsent"), Updates.unset("absent"))));
            if (model.containsKey(id) && model.get(id).getLong("version") == version) {
                model.get(id).remove("unsent");
                matching++;
            }
        }
        assertThat(things.withWriteConcern(WriteConcern.MAJORITY.withJournal(false))
                        .bulkWrite(updates, new BulkWriteOptions().ordered(false))
                        .getMatchedCount())
                .isEqualTo(matching);
    }

    /** As a migration and a memo do: only where a field is absent, leaving the other fields. */
    private void setAPart() {
        String field = random.nextBoolean() ? "body" : "memo";
        for (String id : someIds().stream().limit(10).toList()) {
            Object value = body();
            boolean matches = model.containsKey(id) && !model.get(id).containsKey("unsent");
            assertThat(things.updateOne(new Document(ID, id).append("unsent", null), Updates.set(field, value))
                            .getMatchedCount())
                    .isEqualTo(matches ? 1 : 0);
            if (matches) {
                model.get(id).put(field, value);
            }
        }
    }

    private void page() {
        Selection selection = selection();
        List<Document> expected = new ArrayList<>(selected(selection));
        boolean backwards = random.nextBoolean();
        if (backwards) {
            Collections.reverse(expected);
        }
        int limit = 1 + random.nextInt(100);
        FindIterable<Document> found = things.find(selection.filter())
                .sort(new Document(ID, backwards ? -1 : 1))
                .limit(limit);
        Stream<Document> page = expected.stream().limit(limit);
        if (random.nextBoolean()) {
            assertSame(found, page.toList());
        } else {
            assertSame(
                    found.projection(Projections.include("version")),
                    page.map(each -> new Document(ID, each.get(ID)).append("version", each.get("version")))
                            .toList());
        }
    }

    private void find() {
        Selection selection = selection();
        List<Document> found = things.find(selection.filter()).into(new ArrayList<>());
        found.sort(Comparator.comparing(document -> document.getString(ID)));
        assertSame(found, selected(selection));
    }

    /** A reader that has had enough closes its cursor. */
    private void readAPart() {
        Selection selection = selection();
        try (MongoCursor<Document> found = things.find(selection.filter()).cursor()) {
            assertThat(found.hasNext()).isEqualTo(!selected(selection).isEmpty());
        }
        assertThat(things.find(selection.filter()).first() == null)
                .isEqualTo(selected(selection).isEmpty());
    }

    private void touchOne() {
        String id = id(random.nextInt(100));
        assertThat(Objects.equals(things.find(eq(ID, id)).first(), model.get(id)))
                .as(id)
                .isTrue();
        if (random.nextBoolean()) {
            assertThat(things.deleteOne(eq(ID, id)).getDeletedCount()).isEqualTo(model.remove(id) == null ? 0 : 1);
        } else {
            model.put(id, document(id, 1));
            things.replaceOne(eq(ID, id), model.get(id), new ReplaceOptions().upsert(true));
        }
    }

    private void delete() {
        Selection selection = selection();
        assertThat(things.deleteMany(selection.filter()).getDeletedCount())
                .as("deleteMany %s", selection.filter())
                .isEqualTo(selected(selection).size());
        model.values().removeIf(selection.test());
    }

    private Selection selection() {
        String low = id(random.nextInt(60));
        String high = id(40 + random.nextInt(60));
        long time = random.nextInt(10);
        List<String> ids = someIds();
        return switch (random.nextInt(6)) {
            case 4 ->
                new Selection(
                        eq("body.n", 1),
                        each -> each.get("body") instanceof Document body
                                && body.get("n").equals(1));
            case 0 ->
                byId(
                        new Document("$gte", low).append("$lt", high),
                        id -> id.compareTo(low) >= 0 && id.compareTo(high) < 0);
            case 1 ->
                byId(
                        new Document("$gt", low).append("$lt", high),
                        id -> id.compareTo(low) > 0 && id.compareTo(high) < 0);
            case 2 -> byId(new Document("$gt", low), id -> id.compareTo(low) > 0);
            case 3 -> byId(new Document("$in", ids), ids::contains);
            default ->
                new Selection(lte("unsent", time), each -> each.get("unsent") instanceof Long mark && mark <= time);
        };
    }

    private static Selection byId(Document condition, Predicate<String> test) {
        return new Selection(new Document(ID, condition), document -> test.test(document.getString(ID)));
    }

    private List<Document> selected(Selection selection) {
        return model.values().stream().filter(selection.test()).toList();
    }

    private List<String> someIds() {
        return random.ints(1 + random.nextInt(80), 0, 100)
                .distinct()
                .mapToObj(MongoBehaviourTest::id)
                .toList();
    }

    private static String id(int number) {
        return "p" + number / 10 + "/é" + number % 10;
    }

    private Document document(String id, long version) {
        Document document = new Document(ID, id).append("version", version).append("body", body());
        return random.nextBoolean() ? document.append("unsent", (long) random.nextInt(10)) : document;
    }

    private Object body() {
        String text = random.nextBoolean() ? LARGE : "é " + random.nextInt();
        return switch (random.nextInt(3)) {
            case 0 -> text;
            case 1 -> new Binary(text.getBytes(StandardCharsets.UTF_8));
            default -> new Document("n", random.nextInt(3)).append("list", List.of(new Document("text", text)));
        };
    }

    /** By a short form, so that a failure can be read. */
    private static void assertSame(Iterable<Document> found, List<Document> expected) {
        Function<Document, String> brief = each -> each.get(ID) + " " + each.get("version") + " " + each.get("unsent")
                + " " + Objects.hash(each.get("body"), each.get("memo")) + " " + each.size();
        List<String> actual = new ArrayList<>();
        found.forEach(document -> actual.add(brief.apply(document)));
        assertThat(actual).isEqualTo(expected.stream().map(brief).toList());
    }
}
