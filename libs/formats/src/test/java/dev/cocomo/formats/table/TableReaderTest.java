package dev.cocomo.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cocomo.fixtures.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableReaderTest {
    private static Table read(String text) {
        return TableReader.read(text.getBytes(UTF_8), TableOptions.DETECT);
    }

    private static List<Double> numbers(Table table, String name) {
        Column column = table.column(name).orElseThrow();
        return table.rows().stream()
                .map(row -> row.number(column).orElseThrow())
                .toList();
    }

    private static String firstText(Table table) {
        return table.rows().get(0).text(table.columns().get(0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,size\nA,1234.5\nB,7\n",
                "NAME ; Size\r\nA;1.234,5\r\n\r\n;\r\nB;7",
                "name\tsize\rA\t1\u00A0234,5\rB\t7\r",
                "sep=;\nname;size\nA;1'234.5\nB;7.0\n",
                "Plan for 2027, draft\n\nname, size\nA, \"1,234.5\"\nB, 7\n",
                "| name | size |\n|---|---|\n| A | 1.2345e3 |\n| B | \uFF17 |\n",
                "```csv\nname,size,\nA,1234.5,\n# checked\nB,7,\n```\n",
                "name,size\n,(lines)\nA,1234.5\nname,size\nB,7\n",
                "% about\n@RELATION r\n@attribute 'name' string\n@attribute size real % c\n@data\n'A',1234.5\nB,7 % c\n"
            })
    void readsEverySpellingOfOneTableAlike(String text) {
        Table table = read(text);

        assertThat(firstText(table)).isEqualTo("A");
        assertThat(numbers(table, "size")).containsExactly(1234.5, 7.0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32LE", "X-UTF-32LE-BOM", "UTF-32", "cp1252"})
    void detectsTheEncoding(String encoding) {
        byte[] bytes = "name,size\nZürich,1\n".getBytes(Charset.forName(encoding));

        assertThat(firstText(TableReader.read(bytes, TableOptions.DETECT))).isEqualTo("Zürich");
    }

    @Test
    void keepsUtf8ThatHasAStrayByte() {
        byte[] bytes = "name,size\nçàéüô_,1\n".getBytes(UTF_8);
        bytes[bytes.length - 4] = (byte) 0xEB;

        assertThat(firstText(TableReader.read(bytes, TableOptions.DETECT))).isEqualTo("çàéüôë");
    }

    @Test
    void asksForACodePageThatItCannotTell() {
        byte[] bytes = "name,size\nКнига,1\n".getBytes(Charset.forName("windows-1251"));

        assertThatThrownBy(() -> TableReader.read(bytes, TableOptions.DETECT))
                .hasMessageContainingAll("line 2", "encoding option");
        assertThat(firstText(TableReader.read(bytes, TableOptions.from(Map.of("encoding", "cp1251")::get))))
                .isEqualTo("Книга");
    }

    @Test
    void settlesADoubtfulNumberFromTheFileOrTheOptionAndOtherwiseAsks() {
        String doubtful = "name;size\nA;1.234\n";
        TableOptions point = TableOptions.from(Map.of("decimalMark", "point")::get);

        assertThat(numbers(read("name;size;rate\nA;1.234;0,5\n"), "size")).containsExactly(1234.0);
        assertThat(numbers(TableReader.read(doubtful.getBytes(UTF_8), point), "size"))
                .containsExactly(1.234);
        assertThatThrownBy(() -> numbers(read(doubtful), "size"))
                .hasMessageContainingAll("row 2, column size", "'1.234'", "decimalMark");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-03-25",
                "25/03/2024",
                "3/25/24",
                "25.3.2024",
                "25/Mar/24 3:15 PM",
                "March 25th, 2024",
                "20240325",
                "45376",
                "2024-03-25T23:01:52.971-0800",
                "2024-03-25 16:52:00 UTC",
                "Mon, 25 Mar 2024"
            })
    void readsDates(String date) {
        Table table = read("id;day\n1;" + date);

        assertThat(table.rows().get(0).date(table.columns().get(1))).contains(LocalDate.of(2024, 3, 25));
    }

    @Test
    void asksWhetherDayOrMonthComesFirst() {
        Table table = read("id,day\n1,01/02/2024");

        assertThatThrownBy(() -> table.requireClearDates(table.columns().get(1)))
                .hasMessageContainingAll("row 2", "01/02/2024", "dateOrder");
    }

    @Test
    void refusesWhatWouldOtherwiseBeMisread() {
        assertThatThrownBy(() -> numbers(read("name,size\nA,1\n\nB,1,234\n"), "size"))
                .hasMessageContaining("row 4: has 3 cells");
        assertThatThrownBy(() -> read("name,size\n\"A,1\nB,2\n")).hasMessageContaining("never closed");
        assertThatThrownBy(() -> numbers(read("name,size\nA,1e999\n"), "size")).hasMessageContaining("not a number");
        assertThatThrownBy(() -> read(" \n")).hasMessageContaining("empty");
        assertThatThrownBy(() -> read("a,b\n" + "1,2\n".repeat(200_001))).hasMessageContaining("200,000 rows");
        assertThatThrownBy(() -> read("a,".repeat(2_001))).hasMessageContaining("2,000 columns");
    }

    @Test
    void refusesAWorkbookThatUnpacksPastTheLimit() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            byte[] mebibyte = new byte[1 << 20];
            for (int i = 0; i <= 256; i++) {
                zip.write(mebibyte);
            }
        }

        assertThatThrownBy(() -> TableReader.read(bytes.toByteArray(), TableOptions.DETECT))
                .hasMessageContaining("256 MiB");
    }

    @ParameterizedTest
    @CsvSource({"nasa93.arff,93,24", "nasa93-dem.arff,93,27", "china.arff,499,19", "coc81.george.csv,63,26"})
    void readsPublicArchives(String file, int rows, int columns) {
        Table table = TableReader.read(Samples.bytes("archives/" + file), TableOptions.DETECT);

        assertThat(table.rows()).hasSize(rows);
        assertThat(table.columns()).hasSize(columns);
    }

    @Test
    void picksTheSheetWithKnownColumns() {
        byte[] workbook = TableWriter.xlsx(List.of(
                new OutputTable("Cover", List.of("Plan")).add("draft"),
                new OutputTable("Modules", List.of("name", "size")).add("=A", 1.234)));

        Table table = TableReader.read(workbook, TableOptions.DETECT, Set.of("name", "size")::contains);

        assertThat(firstText(table)).isEqualTo("=A");
        assertThat(numbers(table, "size")).containsExactly(1.234);
        assertThat(table.notes()).singleElement().asString().contains("'Modules'");
    }

    @Test
    void guardsFormulasButNotNegativeNumbers() {
        assertThat(TableWriter.csv(new OutputTable("t", List.of("a", "b")).add("=1+1", -2.0)))
                .isEqualTo("a,b\r\n'=1+1,-2\r\n");
    }

    @Property(tries = 200, seed = "1")
    void readsBackWhatWasWritten(@ForAll("names") String name, @ForAll double size) {
        byte[] file = TableWriter.csvFile(new OutputTable("t", List.of("name", "size")).add(name, size % 1e12));

        Table table = TableReader.read(file, TableOptions.DETECT, Set.of("name", "size")::contains);

        assertThat(firstText(table)).isEqualTo(name);
        assertThat(numbers(table, "size").get(0)).isCloseTo(size % 1e12, within(0.0));
    }

    @Provide
    Arbitrary<String> names() {
        return Arbitraries.strings().withChars("aé'=+@\",;|").ofMinLength(1).ofMaxLength(8);
    }
}
