package dev.cocomo.kit.store;

import com.mongodb.ConnectionString;
import com.mongodb.MongoClientSettings;
import com.mongodb.ReadPreference;
import dev.cocomo.kit.settings.RequiredSettings;
import io.quarkus.mongodb.runtime.MongoClientCustomizer;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.Config;

/** Fits the MongoDB client to its connection string, which Quarkus would otherwise overrule in part and trust in part. */
@Singleton
final class ClientTuning implements MongoClientCustomizer {
    /** A replica set takes 10 s to miss its primary, and a little more to elect the next. */
    private static final Duration ELECTION = Duration.ofSeconds(15);
    /** Nothing takes the place of a single server, so waiting only delays the 503. */
    private static final Duration SINGLE_SERVER = Duration.ofSeconds(2);

    private final Config settings;

    ClientTuning(Config settings) {
        this.settings = settings;
    }

    @Override
    public MongoClientSettings.Builder customize(MongoClientSettings.Builder client) {
        settings.getOptionalValue(RequiredSettings.MONGODB, String.class)
                .map(ConnectionString::new)
                .ifPresent(address -> {
                    Optional.ofNullable(address.getRetryWritesValue()).ifPresent(client::retryWrites);
                    if (address.getServerSelectionTimeout() == null
                            && settings.getOptionalValue("quarkus.mongodb.server-selection-timeout", String.class)
                                    .isEmpty()) {
                        Duration patience = mayFailOver(address) ? ELECTION : SINGLE_SERVER;
                        client.applyToClusterSettings(
                                cluster -> cluster.serverSelectionTimeout(patience.toMillis(), TimeUnit.MILLISECONDS));
                    }
                });
        // Work that spans documents reads what it has just written, which a secondary may not have yet.
        return client.readPreference(ReadPreference.primary());
    }

    private static boolean mayFailOver(ConnectionString address) {
        return address.isSrvProtocol()
                || address.getRequiredReplicaSetName() != null
                || address.getHosts().size() > 1;
    }
}
