package dev.cocomo.formats.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cocomo.fixtures.Workbooks;
import dev.cocomo.formats.table.TableOptions;
import dev.cocomo.formats.table.TableReader;
import dev.cocomo.model.input.InvalidInputException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ReaderLimitsTest {
    private static Arguments text(String message, String file) {
        return Arguments.of(message, file.getBytes(UTF_8));
    }

    private static Arguments workbook(String message, String rows, String sharedText) {
        return Arguments.of(message, Workbooks.of(rows.getBytes(UTF_8), sharedText));
    }

    static Stream<Arguments> pastALimit() {
        return Stream.of(
                text("nested more than 64 deep", "[".repeat(100_000)),
                text("more than 4,000,000 names, values and brackets", "[" + "1,".repeat(4_000_000) + "1]"),
                text("a value that is too long", "{\"name\": " + "9".repeat(5_000) + "}"),
                text("64", "name: " + "[".repeat(100_000)),
                text("more than 500,000 values", "name: [" + "a,\n".repeat(500_000) + "]"),
                text("more than 2,000 columns", "module,sloc\n" + ",".repeat(100_000)),
                Arguments.of("larger than 64 MiB", new byte[(64 << 20) + 1]),
                workbook("a cell at 'ZZZZZZ1'", "<row r='1'><c r='ZZZZZZ1'><v>1</v></c></row>", "a"),
                workbook("more than 2,000 columns", "<row r='1'>" + "<c/>".repeat(20_000) + "</row>", "a"),
                workbook(
                        "more than 200,000,000 characters",
                        "<row r='1'>" + "<c t='s'><v>0</v></c>".repeat(1_000) + "</row>",
                        "a".repeat(300_000) + " "));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pastALimit")
    void namesTheLimit(String message, byte[] file) {
        assertThatThrownBy(() -> ProjectReader.read(file, ReadOptions.DEFAULT))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void readsATableOfAsManyRowsAsTheLimit() {
        byte[] file = ("module,sloc\n" + "A,1\n".repeat(200_000)).getBytes(UTF_8);

        assertThat(TableReader.read(file, TableOptions.DETECT).rows().size()).isEqualTo(200_000);
    }
}
