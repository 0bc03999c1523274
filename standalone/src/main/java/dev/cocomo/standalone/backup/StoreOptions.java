package dev.cocomo.standalone.backup;

import com.mongodb.ConnectionString;
import com.mongodb.MongoClientSettings;
import com.mongodb.MongoException;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import dev.cocomo.embedded.store.EmbeddedStore;
import dev.cocomo.kit.backup.Installation;
import dev.cocomo.kit.settings.RequiredSettings;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.standalone.serve.DataFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which installation a command works on: a standalone data folder, or a MongoDB. */
final class StoreOptions {
    /** Long enough for a replica set to elect a primary. */
    private static final int PATIENCE_SECONDS = 15;

    /** The list keeps the loggers, and so their levels, alive. */
    private static final List<Logger> NOISY = Stream.of("org.mongodb", "de.bwaldvogel", "io.netty")
            .map(Logger::getLogger)
            .toList();

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "A standalone server's data folder. Default: ~/.cocomo.")
    private @Nullable Path data;

    @Option(
            names = "--mongodb",
            paramLabel = "ADDRESS",
            description = "A MongoDB connection string. Default, without --data: $$QUARKUS_MONGODB_CONNECTION_STRING.")
    private @Nullable String mongodb;

    @Option(
            names = "--database-prefix",
            paramLabel = "PREFIX",
            defaultValue = "${env:COCOMO_STORE_DATABASE_PREFIX:-cocomo_}",
            description = "What the services' database names start with. Default: ${DEFAULT-VALUE}.")
    private String prefix = "";

    /** What a command does once connected. */
    interface Work<T> {
        /** @param folder the data folder, if this process holds it */
        T apply(Installation installation, Optional<DataFolder> folder) throws IOException;
    }

    /** For data that is there already, whether its server is running or not. */
    <T> T onExisting(Work<T> work) {
        String address = address();
        if (address != null) {
            return connected(address, Optional.empty(), work);
        }
        if (!DataFolder.hasStore(folder())) {
            throw new InvalidInputException("--data", "there is no COCOMO data in " + folder());
        }
        Optional<DataFolder> held = DataFolder.tryLock(folder());
        return held.isPresent()
                ? onFolder(held.get(), work)
                : connected(DataFolder.storeAddress(folder()), Optional.empty(), work);
    }

    /** For a folder that no server is using, made if need be. */
    <T> T onStopped(Work<T> work) {
        String address = address();
        return address != null ? connected(address, Optional.empty(), work) : onFolder(DataFolder.lock(folder()), work);
    }

    private Path folder() {
        return Objects.requireNonNullElse(data, DataFolder.DEFAULT);
    }

    private @Nullable String address() {
        NOISY.forEach(logger -> logger.setLevel(Level.SEVERE));
        if (data != null && mongodb != null) {
            throw new InvalidInputException("--mongodb", "give either this or --data");
        }
        String address = data != null || mongodb != null
                ? mongodb
                : System.getProperty(
                        RequiredSettings.MONGODB, System.getenv(RequiredSettings.variable(RequiredSettings.MONGODB)));
        return address == null || (mongodb == null && address.isBlank()) ? null : address;
    }

    private <T> T onFolder(DataFolder folder, Work<T> work) {
        try (folder;
                EmbeddedStore store = folder.startStore(0)) {
            return connected(store.connectionString(), Optional.of(folder), work);
        }
    }

    private <T> T connected(String address, Optional<DataFolder> folder, Work<T> work) {
        try (MongoClient client = MongoClients.create(settings(address))) {
            return work.apply(new Installation(client, prefix), folder);
        } catch (MongoException e) {
            throw new InvalidInputException(
                    "", "the store failed; put that right and run this again: " + e.getMessage());
        } catch (IOException e) {
            throw new InvalidInputException("", "cannot write: " + e);
        }
    }

    private static MongoClientSettings settings(String address) {
        try {
            return MongoClientSettings.builder()
                    .applyToClusterSettings(
                            cluster -> cluster.serverSelectionTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS))
                    .applyConnectionString(new ConnectionString(address))
                    .build();
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException("--mongodb", "is not a connection string such as mongodb://host:27017");
        }
    }
}
