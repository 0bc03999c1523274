package dev.cocomo.portfolio;

import dev.cocomo.embedded.Loopback;
import dev.cocomo.testkit.Infrastructure;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.util.Map;

/** Starts a broker and a store for this module's tests. Quarkus looks for the annotations only among them. */
@QuarkusTestResource(Infrastructure.class)
@QuarkusTestResource(RealInfrastructure.MartAddress.class)
public final class RealInfrastructure {
    /** Names a mart that only its own test starts, so all the others run during its outage. */
    public static final class MartAddress implements QuarkusTestResourceLifecycleManager {
        @Override
        public Map<String, String> start() {
            return Map.of(
                    "cocomo.mart.url",
                    "postgresql://mart:secret@" + Loopback.HOST + ":" + Loopback.freePort() + "/postgres",
                    "quarkus.log.category.\"dev.cocomo.kit.Worker\".level",
                    "ERROR");
        }

        @Override
        public void stop() {}
    }
}
