package dev.cocomo.kit.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.ConnectionString;
import com.mongodb.MongoClientSettings;
import com.mongodb.ReadPreference;
import com.mongodb.client.MongoClient;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.settings.RequiredSettings;
import dev.cocomo.testkit.ServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.config.SmallRyeConfigBuilder;
import jakarta.inject.Inject;
import java.util.concurrent.TimeUnit;
import org.bson.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class ClientTuningTest extends ServiceTest {
    record Count(int n) {}

    @Inject
    MongoClient client;

    @Inject
    Store store;

    /** As Quarkus leaves the settings before it asks for changes. Nothing connects. */
    private static MongoClientSettings tuned(String address) {
        var settings = new SmallRyeConfigBuilder()
                .withDefaultValue(RequiredSettings.MONGODB, address)
                .build();
        return new ClientTuning(settings)
                .customize(MongoClientSettings.builder()
                        .applyConnectionString(new ConnectionString(address))
                        .retryWrites(true))
                .build();
    }

    @Test
    void readsGoToThePrimaryWhateverTheAddressSays() {
        assertThat(tuned("mongodb://127.0.0.1/?readPreference=secondaryPreferred")
                        .getReadPreference())
                .isEqualTo(ReadPreference.primary());
        assertThat(client.getReadPreference()).isEqualTo(ReadPreference.primary());
    }

    @Test
    void theAddressCanTurnRetriedWritesOff() {
        assertThat(tuned("mongodb://127.0.0.1/?retryWrites=false").getRetryWrites())
                .isFalse();
        assertThat(tuned("mongodb://127.0.0.1/").getRetryWrites()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "127.0.0.1/ 2",
                "127.0.0.1/?replicaSet=rs 15",
                "127.0.0.1:1,127.0.0.1:2/ 15",
                "127.0.0.1/?replicaSet=rs&serverSelectionTimeoutMS=40000 40"
            })
    void waitsForAnElectionWhereThereCanBeOne(String address, long seconds) {
        assertThat(tuned("mongodb://" + address).getClusterSettings().getServerSelectionTimeout(TimeUnit.SECONDS))
                .isEqualTo(seconds);
    }

    @Test
    @EnabledIfSystemProperty(named = "cocomo.test.mongodb", matches = ".*replicaSet=.*")
    void aWriteOutlastsAnElection() {
        Documents<Count> counts = store.open(Service.PORTFOLIO, uniqueId("counts"), Count.class);
        counts.write(Write.create("n", new Count(1)));

        client.getDatabase("admin")
                .runCommand(Document.parse("{replSetStepDown: 6, secondaryCatchUpPeriodSecs: 0, force: true}"));

        assertThat(counts.write(new Write<>("n", 1, new Count(2)))).isTrue();
        assertThat(counts.value("n")).contains(new Count(2));
    }
}
