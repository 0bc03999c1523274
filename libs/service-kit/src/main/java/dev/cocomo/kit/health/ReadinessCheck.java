package dev.cocomo.kit.health;

import com.mongodb.MongoException;
import com.mongodb.client.MongoClient;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.bson.Document;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Ready once start-up is over and while the store answers. A broker outage does not count: writes wait in the outbox. */
@Readiness
@Singleton
public final class ReadinessCheck implements HealthCheck {
    private final StartupGate gate;
    private final MongoClient store;

    ReadinessCheck(StartupGate gate, MongoClient store) {
        this.gate = gate;
        this.store = store;
    }

    @Override
    public HealthCheckResponse call() {
        List<String> waiting = waitingFor();
        return HealthCheckResponse.named("cocomo")
                .status(waiting.isEmpty())
                .withData("waitingFor", String.join(", ", waiting))
                .build();
    }

    public List<String> waitingFor() {
        List<String> waiting = new ArrayList<>(gate.waitingFor());
        try {
            store.getDatabase("admin").runCommand(new Document("ping", 1));
        } catch (MongoException e) {
            waiting.add("MongoDB");
        }
        return waiting;
    }
}
