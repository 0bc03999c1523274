package dev.cocomo.standalone.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.fixtures.Releases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the command line to what each release promised. It leaves today's promises in target/commands.txt. */
class ReleasedCommandsTest {
    @Test
    void noFlagOrFieldBreaksItsPromise(@TempDir Path scratch) throws IOException {
        Set<String> present = Promises.ofThisBuild(scratch);
        Files.write(Path.of("target", "commands.txt"), present);

        for (Path release : Releases.all()) {
            assertThat(Files.readAllLines(release.resolve("commands.txt")))
                    .isNotEmpty()
                    .filteredOn(promise -> !present.contains(promise))
                    .as("promises of %s that no longer hold; see CONTRIBUTING.md", release.getFileName())
                    .isEmpty();
        }
    }
}
