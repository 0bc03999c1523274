package dev.cocomo.system.trials;

import dev.cocomo.system.cluster.Cluster;
import dev.cocomo.system.faults.FaultRun;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** docs/faults.md describes the run and its settings. */
class ReplicatedFaultsTrial {
    @Test
    void nothingIsLostOrDoubled() throws IOException {
        try (Cluster cluster = Cluster.startReplicated()) {
            FaultRun.everyFault(cluster);
        }
    }
}
