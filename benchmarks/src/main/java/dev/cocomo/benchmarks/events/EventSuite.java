package dev.cocomo.benchmarks.events;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.BulkWriteOptions;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.ReplaceOneModel;
import com.mongodb.client.model.ReplaceOptions;
import dev.cocomo.benchmarks.Result;
import dev.cocomo.benchmarks.Suite;
import dev.cocomo.benchmarks.Timing;
import dev.cocomo.benchmarks.server.Server;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.Producer;
import org.bson.Document;

/** Work-item events from Kafka to the portfolio, beside a consumer that only writes each item's record to the store. */
public final class EventSuite implements Suite {
    private static final String CHANGES = "cocomo.project-changes";
    private static final String BARE = "baseline";
    private static final int PROJECTS = 1000;
    private static final int ITEMS_EACH = 100;

    @Override
    public List<Result> run(boolean quick) throws Exception {
        WorkItems items = new WorkItems(PROJECTS, ITEMS_EACH);
        int rounds = quick ? 3 : 10;
        List<Result> results = new ArrayList<>();
        try (Server server = new Server();
                Producer<String, byte[]> producer = server.broker().producer()) {
            server.load(0, PROJECTS);
            double typedSloc = server.portfolio("sloc");
            List<Double> rates = new ArrayList<>();
            for (int round = 1; round <= rounds; round++) {
                int now = round;
                rates.add(items.count()
                        / Timing.seconds(() -> {
                            items.send(producer, CHANGES, now);
                            double expected = typedSloc + items.slocAfter(now);
                            Timing.await("round " + now, () -> Math.abs(server.portfolio("sloc") - expected) < 1);
                        }));
                if (round == rounds || round * 2 == rounds) {
                    server.settle();
                    String after = String.format(Locale.ROOT, " after %,d events", round * items.count());
                    results.add(Result.stated("Broker's disk" + after, server.diskMib("kafka"), "MiB"));
                    results.add(Result.stated("Store's disk" + after, server.diskMib("store"), "MiB"));
                }
            }
            double baseline = bareRate(server, producer, items, quick ? 3 : 5);
            results.add(
                    0,
                    Result.ratioAtLeast(
                            "Work-item events, until the portfolio shows them",
                            Timing.percentile(rates, 50),
                            baseline,
                            "events/s",
                            1.0 / 3));
        }
        return results;
    }

    private static double bareRate(Server server, Producer<String, byte[]> producer, WorkItems items, int rounds)
            throws Exception {
        MongoCollection<Document> collection = server.collection(BARE, "items");
        List<Double> rates = new ArrayList<>();
        try (Consumer<String, byte[]> consumer = server.broker().consumerOfNew(BARE)) {
            for (int round = 1; round <= rounds; round++) {
                int now = round;
                Thread sender = new Thread(() -> items.send(producer, BARE, now));
                rates.add(items.count()
                        / Timing.seconds(() -> {
                            sender.start();
                            copy(consumer, collection, items.count());
                        }));
                sender.join();
            }
        }
        return Timing.percentile(rates, 50);
    }

    private static void copy(Consumer<String, byte[]> consumer, MongoCollection<Document> collection, int count) {
        for (int written = 0; written < count; ) {
            List<ReplaceOneModel<Document>> writes = new ArrayList<>();
            for (ConsumerRecord<String, byte[]> event : consumer.poll(Duration.ofMillis(200))) {
                String id = event.key() + "/"
                        + text(event.headers().lastHeader(WorkItems.ITEM_HEADER).value());
                writes.add(new ReplaceOneModel<>(
                        Filters.eq("_id", id),
                        new Document("_id", id).append("body", text(event.value())),
                        new ReplaceOptions().upsert(true)));
            }
            if (!writes.isEmpty()) {
                collection.bulkWrite(writes, new BulkWriteOptions().ordered(false));
                written += writes.size();
            }
        }
    }

    private static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8);
    }
}
