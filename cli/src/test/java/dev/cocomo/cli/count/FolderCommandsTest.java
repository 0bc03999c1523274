package dev.cocomo.cli.count;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.cli.Cocomo;
import dev.cocomo.formats.json.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.stream.Stream;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.lib.PersonIdent;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FolderCommandsTest {
    @TempDir
    Path folder;

    private record Run(int exitCode, String out, String err) {
        JsonNode at(String pointer) {
            return Json.tree(out.getBytes(UTF_8)).at(pointer);
        }
    }

    private Run run(String command, String... flags) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] args = Stream.concat(Stream.of(command, folder.toString()), Stream.of(flags))
                .toArray(String[]::new);
        return new Run(Cocomo.run(out, err, args), out.toString(UTF_8), err.toString(UTF_8));
    }

    @BeforeEach
    void tenThousandStatementsOnTwiceAsManyLines() throws IOException {
        Files.writeString(folder.resolve("a.py"), "f(\n1)\n".repeat(9_500));
        Files.writeString(folder.resolve("b.py"), "g(\n1)\n".repeat(500));
        Files.writeString(folder.resolve("test_a.py"), "t()\n".repeat(7));
    }

    @Test
    void countsInEveryFormat() {
        Run json = run("count", "--format", "json");

        assertThat(json.at("/logicalSloc").asInt()).isEqualTo(10_000);
        assertThat(json.at("/languages/0/physicalSloc").asInt()).isEqualTo(20_000);
        assertThat(json.at("/leftOut/0/reason").asText()).isEqualTo("tests");
        assertThat(run("count").out())
                .containsPattern("Python +2 +10,000 +20,000")
                .containsPattern("tests +1 +7 +7 +test_a.py");
        assertThat(run("count", "--format", "csv", "--include", "tests").out())
                .contains("Python,3,10007,20007,logical");
        assertThat(run("count", "--files").out()).contains("test_a.py,Python,7,7,tests");
    }

    /** 2.94 x 10^1.0997 person-months, beside 2.4 x 20^1.05. */
    @ParameterizedTest
    @ValueSource(strings = {"text", "json", "csv", "markdown"})
    void anEstimateSaysWhatItIsInEveryFormat(String format) {
        Run run = run("estimate", "--format", format);

        assertThat(run.out()).containsPattern("36\\.9[89]|37\\.0");
        assertThat(run.out() + run.err())
                .contains("not what this code did cost", "55.76 person-months", "tests (7 lines")
                .containsPattern("80%|\"confidence\": 0.8");
    }

    @Test
    void maintenanceIsMeasuredFromTheHistoryUnlessItIsGiven() throws IOException, GitAPIException {
        assertThat(run("maintain").err()).contains("could not be measured", "in no git repository");
        try (Git git = Git.init().setDirectory(folder.toFile()).call()) {
            commit(git, 365);
            Files.writeString(folder.resolve("b.py"), "h(2)\n".repeat(1_300));
            commit(git, 0);
        }
        Run measured = run("maintain", "--format", "json");

        assertThat(measured.at("/annualChangeTraffic").asDouble()).isCloseTo(0.08 + 0.05, within(1e-9));
        assertThat(measured.at("/history/addedPercent").asDouble()).isCloseTo(8, within(1e-9));
        assertThat(run("maintain", "--added", "1").out()).containsPattern("Annual change traffic +6.0%");
        assertThat(run("count", "--from", "HEAD~1").out()).containsPattern("Total +1 +800 +500 +0");
        assertThat(run("estimate", "--from", "HEAD~1", "--format", "json")
                        .at("/sloc")
                        .asDouble())
                .isCloseTo(800 + 500 * 1.12, within(1e-9));
    }

    @Test
    void aChangeToNoCodeKeepsEveryLimit() throws IOException, GitAPIException {
        try (Git git = Git.init().setDirectory(folder.toFile()).call()) {
            commit(git, 1);
            Files.writeString(folder.resolve("README.md"), "Words\n");
            commit(git, 0);
        }
        Run run = run(
                "estimate", "--from", "HEAD~1...HEAD", "--labor-rate", "9k", "--max-effort", "1", "--max-cost", "1k");

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.out()).contains("adding 0 logical lines");
    }

    @ParameterizedTest
    @ValueSource(strings = {"count", "estimate"})
    void aSourceFileIsAnsweredWithItsFolder(String command) {
        folder = folder.resolve("b.py");

        assertThat(run(command).err()).contains("b.py", "give the folder");
    }

    @ParameterizedTest
    @CsvSource({
        "count, --languages, js, did you mean JavaScript?",
        "count, --include, test-code, is not ignored",
        "count, --to, HEAD, needs --from",
        "count, --depth, 0, --depth",
        "estimate, --languages, Java, no code was counted",
        "maintain, --from, HEAD, leave out --from"
    })
    void refusesWhatMakesNoSense(String command, String flag, String value, String reason) {
        Run run = run(command, flag, value);

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(reason);
    }

    private static void commit(Git git, int daysAgo) throws GitAPIException {
        PersonIdent author = new PersonIdent(
                "a",
                "a@example.org",
                Instant.parse("2026-06-01T12:00:00Z").minus(Duration.ofDays(daysAgo)),
                ZoneOffset.UTC);
        git.add().addFilepattern(".").call();
        git.commit()
                .setMessage("Change")
                .setAuthor(author)
                .setCommitter(author)
                .setSign(false)
                .setNoVerify(true)
                .call();
    }
}
