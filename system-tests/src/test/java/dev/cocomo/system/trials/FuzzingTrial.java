package dev.cocomo.system.trials;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.fixtures.Samples;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FuzzingTrial {
    @Test
    void everyReaderReadsOrRefusesWhateverItIsGiven() throws Exception {
        List<String> command =
                new ArrayList<>(List.of(Samples.inRepository("fuzz/run").toString(), "--no-build"));
        command.addAll(List.of(System.getProperty("cocomo.fuzz", "300").split(" ")));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("COCOMO_SAMPLES", System.getProperty("cocomo.samples"));
        Process fuzzing = builder.start();
        String report = new String(fuzzing.getInputStream().readAllBytes(), UTF_8);
        System.out.print(report);

        assertThat(fuzzing.waitFor()).as(report).isZero();
    }
}
