package dev.cocomo.kit.health;

import dev.cocomo.kit.Worker;
import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;

/** Live while no background work is failing with an {@link Error}, which a restart may cure. Outages do not count. */
@Liveness
@Singleton
final class LivenessCheck implements HealthCheck {
    @Override
    public HealthCheckResponse call() {
        List<String> broken = Worker.broken();
        return HealthCheckResponse.named("cocomo-workers")
                .status(broken.isEmpty())
                .withData("broken", String.join(", ", broken))
                .build();
    }
}
