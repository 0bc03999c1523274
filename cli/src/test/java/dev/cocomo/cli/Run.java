package dev.cocomo.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.fixtures.Samples;
import dev.cocomo.formats.json.Json;
import java.io.ByteArrayOutputStream;
import java.util.stream.Stream;

/** What a command left behind. */
public record Run(int exitCode, String out, String err) {

    /** The words are split at spaces, and those under examples/ are found in the repository. */
    public static Run of(String words, Object... more) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] args = Stream.concat(
                        Stream.of(words.split(" "))
                                .map(word -> word.startsWith("examples/") ? Samples.inRepository(word) : word),
                        Stream.of(more))
                .map(Object::toString)
                .toArray(String[]::new);
        return new Run(Cocomo.run(out, err, args), out.toString(UTF_8), err.toString(UTF_8));
    }

    public static JsonNode json(String words, Object... more) {
        Run run = of(words + " --format json", more);
        assertThat(run.exitCode).as(run.err).isZero();
        return Json.tree(run.out.getBytes(UTF_8));
    }

    /** The errors of a command that must have refused its input. */
    public String refusal() {
        assertThat(exitCode).as(out + err).isEqualTo(2);
        assertThat(out).isEmpty();
        return err;
    }
}
