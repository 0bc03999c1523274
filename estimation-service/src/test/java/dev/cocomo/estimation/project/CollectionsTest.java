package dev.cocomo.estimation.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.mongodb.client.MongoCollection;
import dev.cocomo.fixtures.Samples;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.store.Store;
import dev.cocomo.testkit.ServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.bson.BsonArray;
import org.bson.BsonValue;
import org.bson.Document;
import org.junit.jupiter.api.Test;

/** Runs the queries that the page on the collections shows. */
@QuarkusTest
class CollectionsTest extends ServiceTest {
    private static final Pattern QUERY = Pattern.compile("(?s)```js\ndb\\.(\\w+)\\.(find|aggregate)\\((.*?)\\)\n```");

    @Inject
    Store store;

    @Test
    void theDocumentedQueriesGiveTheEstimatesFigures() throws IOException {
        String large = save("retail", 100);
        save("retail", 10);
        save("$bank", 200);
        api().delete("/projects/" + save("retail", 300)).then().statusCode(204);

        List<List<Document>> answers = QUERY.matcher(Files.readString(Samples.inRepository("docs/collections.md")))
                .results()
                .map(this::run)
                .toList();

        assertThat(answers).hasSize(2);
        assertThat(answers.get(0)).singleElement().satisfies(found -> {
            assertThat(found.get("_id")).isEqualTo(large);
            assertThat(found.getEmbedded(List.of("body", "estimate", "mostLikely", "effortPm"), Double.class))
                    .isCloseTo(effortPm(100), within(1e-9));
        });
        List<Document> centres = answers.get(1);
        assertThat(centres)
                .map(each -> each.get("_id") + " " + each.get("projects"))
                .containsExactly("$bank 1", "retail 2");
        assertThat(centres.get(1).getDouble("effortPm")).isCloseTo(effortPm(100) + effortPm(10), within(1e-9));
    }

    private static double effortPm(double ksloc) {
        return 2.94 * Math.pow(ksloc, 1.0997);
    }

    private String save(String centre, int ksloc) {
        String id = uniqueId("queried");
        api().body("""
                        {"name": "Queried", "model": "cocomo-ii-2000", "tags": {"cost.centre": "%s", "$other": "retail"},
                         "modules": [{"name": "$core.api", "size": {"newSloc": %d}}]}""".formatted(centre, ksloc * 1000))
                .put("/projects/" + id)
                .then()
                .statusCode(201);
        return id;
    }

    private List<Document> run(MatchResult query) {
        MongoCollection<Document> collection =
                store.database(Service.ESTIMATION).getCollection(query.group(1));
        BsonArray arguments = BsonArray.parse("[" + query.group(3) + "]");
        return (query.group(2).equals("find")
                        ? collection
                                .find(arguments.get(0).asDocument())
                                .projection(arguments.get(1).asDocument())
                        : collection.aggregate(arguments.get(0).asArray().stream()
                                .map(BsonValue::asDocument)
                                .toList()))
                .into(new ArrayList<>());
    }
}
