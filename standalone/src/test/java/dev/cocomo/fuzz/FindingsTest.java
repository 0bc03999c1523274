package dev.cocomo.fuzz;

import static org.assertj.core.api.Assertions.assertThatCode;

import dev.cocomo.fixtures.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays the fuzzer's seeds and all that it has ever found, without the fuzzer. */
class FindingsTest {
    static List<Path> inputs() throws IOException {
        try (Stream<Path> files = Files.walk(Samples.inRepository("fuzz/inputs"))) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void isReadOrRefused(Path input) {
        Target target = Target.named(input.getParent().getFileName().toString());

        assertThatCode(() -> target.feed(Files.readAllBytes(input))).doesNotThrowAnyException();
    }
}
