package dev.cocomo.formats.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cocomo.fixtures.Samples;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CounterReportsTest {
    private static FileContent read(String sample, Map<String, String> options) {
        return ProjectReader.read(Samples.bytes("counters/" + sample), ReadOptions.from(options::get));
    }

    private static FileContent invented(String sample, Map<String, String> options) {
        return ProjectReader.read(Samples.invented("counters/" + sample), ReadOptions.from(options::get));
    }

    private static String sizes(FileContent content) {
        return content.project().modules().stream()
                .map(module -> module.name() + " " + module.size().newSloc())
                .collect(Collectors.joining("; "));
    }

    @ParameterizedTest
    @CsvSource({
        "cloc-2.11.json, JavaScript 7951; Java 3974, physical",
        "cloc-2.11.csv, JavaScript 7951; Java 3974, physical",
        "cloc-2.11.diff.json, Java 293, physical",
        "scc.by-file.json, Dart 32827, physical",
        "tokei.json, HCL 1270; Pan 303; Shell 48, physical",
        "ucc-2017.outfile_summary.csv, Java 1388, logical"
    })
    void readsEachCounterAndSaysWhichLinesItUsed(String sample, String sizes, String kind) {
        FileContent content = read(sample, Map.of());

        assertThat(sizes(content)).isEqualTo(sizes);
        assertThat(content.notes()).anyMatch(note -> note.startsWith("Sizes are " + kind));
    }

    @ParameterizedTest
    @CsvSource({
        "cloc.json, Go 4200; Python 1300, physical",
        "cloc.csv, Go 4200; Python 1300, physical",
        "cloc-diff.json, Go 420; Python 40, physical",
        "scc.json, Go 4200; Python 1300, physical",
        "tokei.json, Go 4200; Python 1300, physical",
        "ucc.csv, Java 1900; Python 1100, logical"
    })
    void readsAnInventedReportOfEachCounter(String sample, String sizes, String kind) {
        FileContent content = invented(sample, Map.of());

        assertThat(sizes(content)).isEqualTo(sizes);
        assertThat(content.notes()).anyMatch(note -> note.startsWith("Sizes are " + kind));
    }

    @Test
    void listsWhatTheFilterLeftOut() {
        FileContent content = invented("cloc.json", Map.of("languages", "markdown, python"));

        assertThat(sizes(content)).isEqualTo("Python 1300; Markdown 250");
        assertThat(content.notes()).anyMatch(note -> note.contains("Go (4,200)"));
        assertThatThrownBy(() -> invented("cloc.json", Map.of("excludeLanguages", "Pyhton")))
                .hasMessageContaining("did you mean Python?");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[] | no lines of code",
                "{\"Markdown\": {\"code\": 90}} | apart from Markdown (90)",
                "{\"Java\": {\"code\": 90}} {} | more content after the end",
                "{\"Java\": {\"code\": -90}} | Java.code"
            })
    void neverYieldsAFreeProject(String report, String message) {
        assertThatThrownBy(() -> ProjectReader.read(report.getBytes(UTF_8), ReadOptions.DEFAULT))
                .hasMessageContaining(message);
    }

    @Test
    void refusesTwoReportsInOneFile() {
        byte[] twice = new String(Samples.invented("counters/cloc.csv"), UTF_8)
                .repeat(2)
                .getBytes(UTF_8);

        assertThatThrownBy(() -> ProjectReader.read(twice, ReadOptions.DEFAULT))
                .hasMessageContaining("more after the report's total");
    }
}
