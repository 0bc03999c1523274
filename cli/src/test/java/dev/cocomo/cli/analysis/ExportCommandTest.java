package dev.cocomo.cli.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "a.txt,79.3",
        "a.HTML,<svg",
        "a.csv,Row",
        "a-phases.csv,Life cycle",
        "a.xlsx,xl/workbook",
        "a.json,cocomo-project"
    })
    void theFilesNameChoosesTheExport(String name, String content) throws IOException {
        Path file = folder.resolve(name);

        assertThat(Run.of("export --sloc 20k --out", file).out()).isEmpty();

        assertThat(new String(Files.readAllBytes(file), UTF_8)).contains(content);
    }

    @Test
    void theProjectFileKeepsWhatTheFlagsSaid() throws IOException {
        String flags = " --sloc 15k/20k/30k --labor-rate 60/hour --rating CPLX=H,PMAT=L --start 2027-01-01";
        Path file = Files.writeString(
                folder.resolve("p.json"), Run.of("export --format json" + flags).out());

        assertThat(Run.json("estimate", file)).isEqualTo(Run.json("estimate" + flags));
    }

    @Test
    void refusesWhatWouldLoseOrGarbleAFile() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "module,sloc\nA,5000\n");

        assertThat(Run.of("export", file, "--out", file).refusal()).contains("is being read");
        assertThat(file).hasContent("module,sloc\nA,5000\n");
        assertThat(Run.of("export --as xlsx", file).refusal()).contains("--out: is needed");
        assertThat(Run.of("export --as pdf", file).refusal()).contains("basis-of-estimate.html");
        assertThat(Run.of("export", file, "--out", folder.resolve("no/a.txt")).refusal())
                .contains("does not exist");
    }
}
