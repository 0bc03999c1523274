package dev.cocomo.benchmarks.stream;

import com.mongodb.client.MongoCollection;
import dev.cocomo.benchmarks.Result;
import dev.cocomo.benchmarks.Suite;
import dev.cocomo.benchmarks.Timing;
import dev.cocomo.benchmarks.server.Server;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.WakeupException;
import org.bson.Document;

/** From a PUT until the dashboard stream names the project, beside one synced write and one trip through Kafka. */
public final class StreamSuite implements Suite {
    private static final String BARE = "baseline";
    private static final Pattern ID = Pattern.compile("p\\d{7}");
    private static final int PROJECTS = 10_000;

    /** One pause decides a p99, so the run with the median ratio counts. */
    private static final int RUNS = 3;

    @Override
    public List<Result> run(boolean quick) throws Exception {
        int seconds = quick ? 10 : 40;
        List<Run> runs = new ArrayList<>();
        for (int run = 0; run < RUNS; run++) {
            runs.add(measure(seconds));
        }
        runs.sort(Comparator.comparingDouble(Run::ratio));
        Run median = runs.get(RUNS / 2);
        return List.of(
                Result.ratioAtMost("A change until the stream shows it, p99", median.ours(), median.bare(), "ms", 5),
                Result.under("The same p99", median.ours(), "ms", 250),
                Result.stated("The lowest ratio of the runs", runs.get(0).ratio(), "x"),
                Result.stated("The highest", runs.get(RUNS - 1).ratio(), "x"));
    }

    private record Run(double ours, double bare) {
        double ratio() {
            return ours / bare;
        }
    }

    private static Run measure(int seconds) throws Exception {
        try (Server server = new Server()) {
            server.load(0, PROJECTS);
            server.settle();
            return new Run(
                    Timing.percentile(product(server, seconds), 99), Timing.percentile(baseline(server, seconds), 99));
        }
    }

    private static List<Double> product(Server server, int seconds) throws Exception {
        Latencies latencies = new Latencies();
        try (Stream<String> lines = server.api().events("/portfolio/stream")) {
            new Thread(() -> read(lines, latencies)).start();
            return afterWarmUp(latencies, seconds, (id, json) -> server.api().put("/projects/" + id, json));
        }
    }

    private static void read(Stream<String> lines, Latencies latencies) {
        try {
            lines.flatMap(line -> ID.matcher(line).results()).forEach(id -> latencies.arrived(id.group()));
        } catch (UncheckedIOException expected) {
            // The measurement is over and has closed the stream.
        }
    }

    private static List<Double> baseline(Server server, int seconds) throws Exception {
        Latencies latencies = new Latencies();
        MongoCollection<Document> collection = server.collection(BARE, "projects");
        Consumer<String, byte[]> consumer = server.broker().consumerOfNew(BARE);
        new Thread(() -> read(consumer, latencies)).start();
        try (Producer<String, byte[]> producer = server.broker().producer()) {
            return afterWarmUp(latencies, seconds, (id, json) -> {
                collection.insertOne(new Document("_id", id).append("body", json));
                producer.send(new ProducerRecord<>(BARE, id, json.getBytes(StandardCharsets.UTF_8)))
                        .get();
            });
        } finally {
            consumer.wakeup();
        }
    }

    private static void read(Consumer<String, byte[]> consumer, Latencies latencies) {
        try (consumer) {
            while (true) {
                consumer.poll(Duration.ofSeconds(1)).forEach(event -> latencies.arrived(event.key()));
            }
        } catch (WakeupException expected) {
            // The measurement is over.
        }
    }

    private static List<Double> afterWarmUp(Latencies latencies, int seconds, Latencies.Change change)
            throws Exception {
        latencies.millis(seconds, change);
        return latencies.millis(seconds, change);
    }
}
