package dev.cocomo.benchmarks.scale;

import com.fasterxml.jackson.databind.JsonNode;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.BulkWriteOptions;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.ReplaceOneModel;
import com.mongodb.client.model.Sorts;
import dev.cocomo.benchmarks.Result;
import dev.cocomo.benchmarks.Timing;
import dev.cocomo.benchmarks.server.Api;
import dev.cocomo.benchmarks.server.InventedProjects;
import dev.cocomo.benchmarks.server.Server;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.bson.BsonType;
import org.bson.Document;
import org.bson.RawBsonDocument;
import org.bson.codecs.BsonTypeClassMap;
import org.bson.codecs.DocumentCodecProvider;
import org.bson.codecs.configuration.CodecRegistries;

/** Accepts a calibration as the default model, beside one bare rewrite of the same project documents. */
final class Recalibration {
    private static final String MODEL = "calibrated";
    private static final int BATCH = 500;

    private Recalibration() {}

    static List<Result> measure(Server server, int projects) throws Exception {
        Api api = server.api();
        String job = calibrate(api);
        double baseline = Timing.seconds(() -> rewrite(server.collection("cocomo_estimation", "projects")));
        String last = "/portfolio/projects/" + InventedProjects.id(projects - 1);
        List<Double> answers = new ArrayList<>();
        double seconds = Timing.seconds(() -> {
            api.post(job + "/accept", "{\"model\":\"" + MODEL + "\",\"makeDefault\":true}");
            // Projects are re-estimated in id order, and standalone has one partition.
            Timing.await("the re-estimation", () -> {
                answers.add(Timing.millis(() -> api.bytes("/projects/" + InventedProjects.id(answers.size()))));
                return api.get(last).toString().contains(MODEL);
            });
        });
        Timing.await(
                "the run's end",
                () -> api.get("/reestimation").path("reestimated").asInt() == projects);
        return List.of(
                Result.ratioAtMost(
                        "Accepting a calibration, until the portfolio has it all", seconds, baseline, "s", 4),
                Result.stated("Reading a project meanwhile, p95", Timing.percentile(answers, 95), "ms"));
    }

    private static String calibrate(Api api) throws Exception {
        api.post("/archives/history/imports", "text/csv", BodyPublishers.ofFile(Path.of("examples", "history.csv")));
        JsonNode started = api.post("/archives/history/calibrations", "{\"method\":\"constant\"}");
        String job = "/calibrations/" + started.required("id").asText();
        Timing.await("the calibration", () -> api.get(job).has("result"));
        return job;
    }

    /** The bodies pass through as bytes, so the client parses none of them. */
    private static void rewrite(MongoCollection<Document> collection) {
        MongoCollection<Document> projects = collection.withCodecRegistry(CodecRegistries.fromRegistries(
                CodecRegistries.fromProviders(new DocumentCodecProvider(
                        new BsonTypeClassMap(Map.of(BsonType.DOCUMENT, RawBsonDocument.class)))),
                collection.getCodecRegistry()));
        String after = "";
        while (true) {
            List<ReplaceOneModel<Document>> writes = new ArrayList<>();
            for (Document document : projects.find(Filters.gt("_id", after))
                    .sort(Sorts.ascending("_id"))
                    .limit(BATCH)) {
                after = document.getString("_id");
                // MongoDB skips a replacement that changes nothing.
                writes.add(new ReplaceOneModel<>(Filters.eq("_id", after), document.append("rewritten", true)));
            }
            if (writes.isEmpty()) {
                return;
            }
            projects.bulkWrite(writes, new BulkWriteOptions().ordered(false));
        }
    }
}
