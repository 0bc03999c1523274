package dev.cocomo.formats.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.cocomo.formats.json.Json;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.WrittenAsText;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.simulation.Simulation;
import dev.cocomo.model.tracking.Tracking;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A new field of a project fails the first test until it is in a sample, and the second until reports show it. */
class FullReportTest {
    private static final List<String> SAMPLES = List.of("every-input.json", "every-composed-input.json");
    private static final List<String> WORDS = List.of(
            "VL",
            "L",
            "N",
            "H",
            "VH",
            "USD",
            "default",
            "planned",
            "physical",
            "rarely",
            "jones",
            "EO",
            "C",
            "Payment");

    static JsonNode sample(String name) throws IOException {
        try (InputStream in = FullReportTest.class.getResourceAsStream(name)) {
            return Json.tree(in.readAllBytes());
        }
    }

    static Dossier dossier(JsonNode json) {
        return dossier(Json.read(json.toString().getBytes(UTF_8), Project.class));
    }

    static Dossier dossier(Project project) {
        return Dossier.of(project, Models.cocomo2000(), Estimator.estimate(project, Models.cocomo2000()));
    }

    @Test
    void theSamplesHoldEveryFieldThatAProjectHas() throws IOException {
        Set<String> missing = new TreeSet<>();
        List<JsonNode> samples = new ArrayList<>();
        for (String name : SAMPLES) {
            samples.add(sample(name));
        }
        addMissing(Project.class, samples, "project", missing);
        assertThat(missing)
                .as("fields to add to every-input.json, and then to Inputs")
                .isEmpty();
    }

    private static void addMissing(Type type, List<JsonNode> values, String path, Set<String> missing) {
        if (values.isEmpty()) {
            missing.add(path);
        } else if (type instanceof ParameterizedType container) {
            Type[] arguments = container.getActualTypeArguments();
            addMissing(
                    arguments[arguments.length - 1],
                    values.stream().flatMap(JsonNode::valueStream).toList(),
                    path,
                    missing);
        } else if (type instanceof Class<?> raw && raw.isRecord() && !isOneValue(raw)) {
            for (RecordComponent field : raw.getRecordComponents()) {
                addMissing(
                        field.getGenericType(),
                        values.stream()
                                .filter(value -> value.has(field.getName()))
                                .map(value -> value.get(field.getName()))
                                .toList(),
                        path + "." + field.getName(),
                        missing);
            }
        }
    }

    private static boolean isOneValue(Class<?> type) {
        return type.isAnnotationPresent(WrittenAsText.class)
                || Set.of("Amount", "RatingRange").contains(type.getSimpleName());
    }

    @Test
    void changingAnyEnteredValueChangesBothReports() throws IOException {
        List<String> unseen = new ArrayList<>();
        for (String name : SAMPLES) {
            JsonNode sample = sample(name);
            Dossier original = dossier(sample);
            Simulation simulation = original.simulation().get();
            // The calculated values are held still, so that only the entered one can make the difference.
            Function<Project, Dossier> held = project -> new Dossier(
                    project, Tracking.NONE, original.model(), original.estimate(), () -> simulation, List.of(), null);
            String text = FullReport.text(original);
            String html = BasisOfEstimate.html(original);
            for (String field : leaves(sample, "").toList()) {
                Project changed = field.equals("/stage") ? null : changed(sample, field, original.typed());
                if (changed != null
                        && (FullReport.text(held.apply(changed)).equals(text)
                                || BasisOfEstimate.html(held.apply(changed)).equals(html))) {
                    unseen.add(field);
                }
            }
            assertThat(text).contains(Wording.of(original.typed().stage()));
        }
        assertThat(unseen).isEmpty();
    }

    private static Stream<String> leaves(JsonNode node, String path) {
        if (node.isArray()) {
            return Stream.iterate(0, i -> i < node.size(), i -> i + 1)
                    .flatMap(i -> leaves(node.get(i), path + "/" + i));
        }
        return node.isObject()
                ? node.propertyStream().flatMap(field -> leaves(field.getValue(), path + "/" + field.getKey()))
                : Stream.of(path);
    }

    /** The sample with the first other value that the field accepts, or without the field. */
    private static Project changed(JsonNode sample, String field, Project original) {
        JsonNode value = sample.at(field);
        List<JsonNode> others = new ArrayList<>();
        if (value.isNumber()) {
            others.addAll(List.of(new DoubleNode(value.asDouble() + 1), new DoubleNode(value.asDouble() * 0.99)));
        } else {
            Stream.concat(Stream.of("2027-04-05", value.asText() + "x"), WORDS.stream())
                    .forEach(text -> others.add(new TextNode(text)));
        }
        others.add(null);
        int last = field.lastIndexOf('/');
        for (JsonNode other : others) {
            JsonNode copy = sample.deepCopy();
            JsonNode parent = copy.at(field.substring(0, last));
            if (parent instanceof ArrayNode list) {
                list.set(Integer.parseInt(field.substring(last + 1)), other);
            } else if (other == null) {
                ((ObjectNode) parent).remove(field.substring(last + 1));
            } else {
                ((ObjectNode) parent).set(field.substring(last + 1), other);
            }
            try {
                Project project = dossier(copy).typed();
                if (!project.equals(original)) {
                    return project;
                }
            } catch (InvalidInputException refused) {
                // The next value may suit the field.
            }
        }
        throw new AssertionError("No other value was found for " + field);
    }

    @Test
    void itGivesCountsAdaptationAndSubtotalsInWords() throws IOException {
        assertThat(FullReport.text(dossier(sample(SAMPLES.get(0)))).replaceAll("\\s+", " "))
                .containsPattern("Internal logical files \\(ILF\\) +3 low, 2 average, 1 high")
                .contains("Design modified (DM) 10%", "(UNFM) 0.6", "9,000 / 12,000 / 20,000 SLOC")
                .contains("Reason: Fraud rules")
                .containsPattern("Subsystem +Size +Effort +Cost");
    }

    @Test
    void itLeadsWithTheIntervalAndHasBothLifeCycles() {
        // 10 KSLOC at Nominal take 2.94 x 10^1.0997 = 36.99 PM; product design has 17% and construction 76%.
        String text = FullReport.text(dossier(Project.of("Plain", ProjectModule.of("Core", 10_000))));
        assertThat(text.lines().skip(3).findFirst().orElseThrow()).startsWith("Effort, 80% interval");
        assertThat(text)
                .containsPattern("Product design +- +- +[\\d.]+ +6\\.3 ")
                .containsPattern("Construction +- +- +7\\.2 +28\\.1 ")
                .contains("There is no labour rate");
    }

    @Test
    void trackedPointsStandApartFromThoseThatWereTyped() throws IOException {
        Dossier typed = dossier(sample(SAMPLES.get(0)));
        Tracking tracking = new Tracking(Map.of("Intake", 25.0), null);
        Dossier estimated = dossier(tracking.addTo(typed.typed()));
        assertThat(FullReport.text(new Dossier(
                        typed.typed(),
                        tracking,
                        typed.model(),
                        estimated.estimate(),
                        estimated.simulation(),
                        List.of(),
                        null)))
                .containsPattern("Story points +40\n")
                .containsPattern("Story points from the tracker +25\n");
    }
}
