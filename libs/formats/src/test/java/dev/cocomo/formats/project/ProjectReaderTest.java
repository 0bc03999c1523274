package dev.cocomo.formats.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cocomo.fixtures.Samples;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Problem;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.Size;
import dev.cocomo.model.project.Stage;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectReaderTest {
    private static FileContent read(String text) {
        return ProjectReader.read(text.getBytes(UTF_8), ReadOptions.DEFAULT);
    }

    @Test
    void readsATableAsTheProjectItSpellsOut() {
        FileContent table = read("""
                Plan
                Project;Module;Size (KSLOC);REVL;Rate (EUR/month);aexp;FP;Language;Adapted SLOC;DM;PMAT;SCED;tag: unit;Owner
                P;A;1,1;10 %;9.000,5;very high;;Java;;0;low;L;ops;x
                ;B;;;;;50;Java;300;5;;;;
                ;Total;1,1
                """);
        FileContent yaml = read("""
                name: P
                schedule: L
                currency: EUR
                scaleFactors: {PMAT: L}
                tags: {unit: ops}
                modules:
                  - {name: A, laborRate: 9000.5, ratings: {APEX: VH}, size: {newSloc: 1_100, revl: 10}}
                  - {name: B, size: {functionPoints: {unadjusted: 50, language: Java}, adapted: [{sloc: 300, dm: 5}]}}
                """);

        assertThat(table.project()).isEqualTo(yaml.project());
        assertThat(String.join(" ", table.notes()))
                .contains("decimal comma", "'Owner' was not used", "Row 5 is a total");
    }

    @Test
    void aBadRowRefusesOnlyItsOwnProject() {
        List<FoundProject> projects = read("project id,module,sloc,rely\np,A,1,H\nq,A,2,XH\nq,B,-3,\nq,C,,\n")
                .projects();

        assertThat(projects.get(0).orThrow().name()).isEqualTo("p");
        assertThat(projects.get(1).problems())
                .extracting(Problem::field)
                .containsExactly("row 3, column rely", "row 4, column sloc", "row 5");
    }

    @Test
    void forgivesARetypedProjectNameAndQueriesAFractionGivenAsAPercentage() {
        FileContent content = read("project,module,sloc,revl\n,,-,-\nShop,A,1,0.1\nSHOP,B,1,");

        assertThat(content.project().modules()).hasSize(2);
        assertThat(content.notes()).singleElement().asString().contains("revl has values below 1");
    }

    @Test
    void tellsTheStageFromTheDrivers() {
        assertThat(read("module,sloc,rcpx\nA,1,H").project().stage()).isEqualTo(Stage.EARLY_DESIGN);
        assertThatThrownBy(() -> read("module,sloc,rcpx,rely\nA,1,H,\nB,1,,H").project())
                .hasMessageContaining("row 3, column rely");
    }

    @Test
    void yamlSharesRatingsAndKeepsNamesAsText() {
        Project project = read("""
                name: 2027
                modules:
                  - {name: A, ratings: &team {ACAP: H, PCAP: N}, size: {newSloc: 010}}
                  - {name: B, ratings: {<<: *team, PCAP: L}, size: {newSloc: 1}}
                """).project();

        assertThat(project.name()).isEqualTo("2027");
        assertThat(project.modules().get(0).size()).isEqualTo(Size.ofSloc(10));
        assertThat(project.modules().get(1).ratings()).hasToString("{ACAP=H, PCAP=L}");
    }

    @Test
    void refusesYamlThatIsBrokenOrExplodes() {
        String doubling = IntStream.range(0, 40)
                .mapToObj(i -> "a" + (i + 1) + ": &a" + (i + 1) + " [*a" + i + ", *a" + i + "]\n")
                .collect(Collectors.joining("", "name: &a0 x\n", ""));

        assertThatThrownBy(() -> read(doubling)).hasMessageContaining("500,000 values");
        assertThatThrownBy(() -> read("name: a\nname: b")).hasMessageContaining("line 2: 'name' is given twice");
        assertThatThrownBy(() -> read("name: a\nmodules: [")).hasMessageContaining("not valid YAML");
    }

    @ParameterizedTest
    @ValueSource(strings = {"billing.yaml", "early-design.yaml", "minimal.json", "modules.csv"})
    void anExportedProjectImportsUnchanged(String example) throws IOException {
        Project project = read(Files.readString(Samples.inRepository("examples/" + example)))
                .project();

        String file = new String(ProjectFile.write(project), UTF_8);

        assertThat(read(file).project()).isEqualTo(project);
        assertThatThrownBy(() -> read(file.replace("\"formatVersion\": 1", "\"formatVersion\": 2"))
                        .project())
                .hasMessageContaining("formatVersion");
    }

    @Property(tries = 500, seed = "2")
    void damageIsReportedAsInvalidInput(@ForAll("examples") String name, @ForAll int place, @ForAll byte value)
            throws IOException {
        byte[] bytes = Files.readAllBytes(Samples.inRepository("examples/" + name));
        bytes[Math.floorMod(place * 31, bytes.length)] = value;

        try {
            assertThat(ProjectReader.read(bytes, ReadOptions.DEFAULT).project().name())
                    .isNotBlank();
        } catch (InvalidInputException e) {
            assertThat(e.problems()).isNotEmpty();
        }
    }

    @Provide
    Arbitrary<String> examples() {
        return Arbitraries.of("billing.yaml", "minimal.json", "modules.csv");
    }
}
