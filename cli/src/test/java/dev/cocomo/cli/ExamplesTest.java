package dev.cocomo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.fixtures.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every example in the help and on the command line's page of the manual. */
class ExamplesTest {
    private static final Pattern EXAMPLE =
            Pattern.compile("^(?:  | {4}\\./)cocomo ([^>\\n]+?)(?: >.*)?$", Pattern.MULTILINE);

    static Stream<String> examples() throws IOException {
        StringBuilder text = new StringBuilder(Files.readString(Samples.inRepository("docs/command-line.md")));
        for (String command : Cocomo.commandLine(List.of(), "").getSubcommands().keySet()) {
            text.append(Run.of(command + " --help").out());
        }
        return EXAMPLE.matcher(text).results().map(found -> found.group(1)).distinct();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void works(String example, @TempDir Path scratch) {
        String[] words = example.split(" ");
        Object[] arguments = new Object[words.length - 1];
        for (int i = 1; i < words.length; i++) {
            boolean isPath = words[i].matches("libs|(libs|examples)/.*");
            arguments[i - 1] = words[i - 1].equals("--out")
                    ? scratch.resolve(words[i])
                    : isPath ? Samples.inRepository(words[i]) : words[i];
        }

        Run run = Run.of(words[0], arguments);

        assertThat(run.exitCode()).as(run.err()).isZero();
    }

    @Test
    void everyCommandHasOne() throws IOException {
        for (String command : Cocomo.commandLine(List.of(), "").getSubcommands().keySet()) {
            assertThat(Run.of(command + " --help").out()).contains("\n  cocomo " + command + " ");
        }
    }

    @Test
    void bashCompletesCommandsFlagsAndValues(@TempDir Path scratch) throws Exception {
        Path script = Files.writeString(
                scratch.resolve("script"), Run.of("completion").out() + """

                try() { COMP_WORDS=(cocomo "$@"); COMP_CWORD=$#; COMP_LINE="cocomo $*"; _complete_cocomo; echo "${COMPREPLY[*]}"; }
                try sim
                try estimate --labor
                try estimate --format m
                """);

        Process bash = new ProcessBuilder("bash", script.toString()).start();

        assertThat(bash.inputReader().lines()).containsExactly("simulate", "--labor-rate", "markdown");
    }
}
