package dev.cocomo.formats.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Problem;
import dev.cocomo.model.parameters.LearnedInterval;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.project.AdaptedCode;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Size;
import dev.cocomo.model.project.Stage;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
    private static final String BILLING = """
            {"name": "Billing", "stage": "Post-Architecture", "model": "default",
             "scaleFactors": {"PREC": "H", "pmat": "low"}, "schedule": {"low": "L", "likely": "N", "high": "H+25"},
             "processAreas": {"peer-reviews": "frequently"}, "status": "on-hold",
             "currency": "usd", "startDate": "2027-01-01", "tags": {"unit": "payments"},
             "modules": [
               {"name": "Ledger", "laborRate": 9000, "ratings": {"RELY": "VH", "CPLX": "H+50", "AEXP": "Very Low"},
                "size": {"newSloc": {"low": 15000, "likely": 20000, "high": 30000.5}, "revl": 10,
                         "functionPoints": {"unadjusted": 149, "language": "Java", "counts": {"EI": {"low": 2}}},
                         "adapted": [{"sloc": 5000, "dm": 30, "cm": 40, "im": 50}], "slocPerPoint": 120}}]}
            """;

    record Page<T>(List<T> items, @Nullable Instant at) {
        public boolean isEmpty() {
            return items.isEmpty();
        }
    }

    record Node(
            long id,
            boolean isOpen,
            @Nullable Node next,
            @Nullable Page<Stage> stages,
            Set<String> names) {}

    private static <T> T read(String json, Class<T> type) {
        return Json.read(json.getBytes(StandardCharsets.UTF_8), type);
    }

    private static List<String> problems(String json, Class<?> type) {
        return catchThrowableOfType(InvalidInputException.class, () -> read(json, type)).problems().stream()
                .map(Problem::toString)
                .toList();
    }

    @Test
    void projectSurvivesARoundTripAndPlainValuesStayPlain() {
        Project project = read("\uFEFF" + BILLING, Project.class);

        assertThat(read(Json.pretty(project), Project.class)).isEqualTo(project);
        assertThat(Json.read(Json.toTree(project), Project.class)).isEqualTo(project);
        assertThat(Json.text(project))
                .contains("\"stage\":\"post-architecture\"", "\"status\":\"on-hold\"", "\"startDate\":\"2027-01-01\"")
                .contains("\"ratings\":{\"RELY\":\"VH\",\"CPLX\":\"H+50\",\"APEX\":\"VL\"}", "\"revl\":10,")
                .contains("{\"low\":15000,\"likely\":20000,\"high\":30000.5}", "\"peer-reviews\":\"frequently\"")
                .doesNotContain("null", "plain");
    }

    @Test
    void omittedFieldsTakeTheSameDefaultsAsInJava() {
        Size size = Size.ZERO.withAdapted(List.of(AdaptedCode.of(5, 0, 0, 0)));

        assertThat(read(
                        "{\"name\":\"P\",\"modules\":[{\"name\":\"M\",\"size\":{\"adapted\":[{\"sloc\":5}]}}]}",
                        Project.class))
                .isEqualTo(Project.of("P", ProjectModule.of("M", size)));
    }

    @Test
    void estimatesAndModelsSurviveARoundTrip() {
        Model model = Models.cocomo1997().withInterval(new LearnedInterval(0.8, 0.5, 2, 30));
        Estimate estimate = Estimator.estimate(read(BILLING, Project.class), model);

        assertThat(ModelFile.read(ModelFile.write(model))).isEqualTo(model);
        String resaved = new String(ModelFile.write(model), StandardCharsets.UTF_8)
                .replace("\"formatVersion\": 1", "\"formatVersion\": 1.0");
        assertThat(ModelFile.read(resaved.getBytes(StandardCharsets.UTF_16))).isEqualTo(model);
        assertThat(Json.readStored(Json.write(estimate), Estimate.class)).isEqualTo(estimate);
    }

    @Test
    void namesEveryBadField() {
        String json = """
                {"name": "P", "stge": 1, "currency": "dollars", "startDate": "soon", "modules": [
                  {"name": "A", "laborRate": -1, "ratings": {"RELY": "XH", "CPXL": "H", "TIME": 3}, "size": {}},
                  {"size": {"newSloc": 1e999, "revl": "ten", "adapted": [{"sloc": 1, "dm": 101}]}}]}
                """;

        List<String> problems = problems(json, Project.class);

        assertThat(problems.stream().map(text -> text.substring(0, text.indexOf(':'))))
                .containsExactlyInAnyOrder(
                        "stge",
                        "currency",
                        "startDate",
                        "modules[0].laborRate",
                        "modules[0].ratings.RELY",
                        "modules[0].ratings.CPXL",
                        "modules[0].ratings.TIME",
                        "modules[1].name",
                        "modules[1].size.newSloc",
                        "modules[1].size.revl",
                        "modules[1].size.adapted[0].dm");
        assertThat(String.join("\n", problems)).contains("did you mean stage?", "did you mean CPLX?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                        | there is no content
            null                                      | must be an object, not null
            []                                        | must be an object, not a list
            {"name":"a"} {}                           | more content after the end
            {"name":"a"                               | ends too soon
            {"name":NaN}                              | not valid JSON at line 1
            {"name":"a","name":"b"}                   | name: is given twice
            {"name":null}                             | name: must be text, not null
            {"name":"a","modules":[null]}             | modules[0]: must be an object
            {"name":"a","scaleFactors":{"prec":"H","PREC":"L"}} | scaleFactors.PREC: is given twice
            {"name":"a","schedule":{"low":"H","likely":"N","high":"VH"}} | schedule: low, likely and high must rise
            {"name":"a","status":"finished"}          | actuals.effortPm: is required
            {"name":"a","model":"x@y"}                | model: must be default
            """)
    void refuses(String json, String message) {
        assertThat(problems(json, Project.class)).singleElement().asString().contains(message);
    }

    @Test
    void refusesDeepNesting() {
        assertThat(problems("[".repeat(5000), JsonNode.class))
                .singleElement()
                .asString()
                .contains("nested");
    }

    @Test
    void bindsRecursiveAndGenericRecords() {
        Node inner = new Node(Long.MAX_VALUE, false, null, null, Set.of());
        Node node = new Node(1, true, inner, new Page<>(List.of(Stage.EARLY_DESIGN), Instant.EPOCH), Set.of("a"));

        assertThat(Json.text(node)).contains("1970-01-01T00:00:00Z").doesNotContain("empty");
        assertThat(read(Json.text(node), Node.class)).isEqualTo(node);
        assertThat(problems("{\"id\":1.5,\"isOpen\":\"yes\"}", Node.class))
                .containsExactly(
                        "id: must be a whole number, not 1.5", "isOpen: must be true or false, not the text \"yes\"");
    }

    @Test
    void storedDocumentsMayHaveFieldsFromLaterVersions() {
        assertThat(Json.readStored("{\"name\":\"P\",\"later\":{\"a\":[1]},\"notes\":null}", Project.class))
                .isEqualTo(Project.of("P"));
    }
}
