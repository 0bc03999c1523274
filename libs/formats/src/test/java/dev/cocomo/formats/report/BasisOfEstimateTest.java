package dev.cocomo.formats.report;

import static dev.cocomo.formats.report.FullReportTest.dossier;
import static dev.cocomo.formats.report.FullReportTest.sample;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.formats.json.Json;
import dev.cocomo.formats.project.ProjectReader;
import dev.cocomo.formats.project.ReadOptions;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Stage;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.tracking.Tracking;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BasisOfEstimateTest {
    private static final Project BARE = Project.of("Bare", ProjectModule.of("Core", 10_000));

    @Test
    void itNeedsNoScriptAndNoOtherFile() throws IOException {
        assertThat(BasisOfEstimate.html(dossier(sample("every-input.json"))))
                .contains(
                        "<svg",
                        "Fraud rules",
                        "No contract yet",
                        "At 70% confidence",
                        "<li>Test data is supplied by the insurer.</li>")
                .doesNotContain("<script", "<link", "<img", " src=", "url(", "@import", "http:", "https:", "NaN")
                .doesNotContainPattern("href=\"[^#]");
    }

    @Test
    void usersWordsStayText() throws IOException {
        String hostile = sample("every-input.json")
                .toString()
                .replaceAll(
                        "(\"(name|notes|scope|assumptions|exclusions|approval|subsystem|source|size|unit)\":\")",
                        "$1<b id='x'>&")
                .replace("[\"Assessment\"]", "[\"<b id='x'>&Assessment\"]");
        Dossier dossier = dossier(Json.tree(hostile.getBytes(UTF_8)));
        assertThat(BasisOfEstimate.html(dossier))
                .contains("&lt;b id='x'&gt;&amp;Intake")
                .doesNotContain("<b ");
        assertThat(FullReport.parts(dossier)).noneMatch(part -> part.html().contains("<b "));
    }

    @Test
    void whatWasNotSuppliedIsMarkedAndNothingElse() throws IOException {
        // Five scale factors, SCED, the size, the labour rate, and the drivers that were not rated.
        assertThat(String.join(" ", BasisOfEstimate.missing(dossier(BARE))))
                .contains("scope", "assumptions", "exclusions", "Labour rates", "start date", "baseline")
                .contains("cross-check", "accepted", "calibration", "risks", "reason in 9 rows");
        assertThat(String.join(" ", BasisOfEstimate.missing(dossier(sample("every-input.json")))))
                .doesNotContain("scope", "assumptions", "exclusions", "Labour rates", "start date", "cross-check");
        Project explained = BARE.withModules(List.of(BARE.modules().get(0).withReasons(Map.of("Size", "Counted"))));
        assertThat(BasisOfEstimate.html(dossier(explained)))
                .contains("equivalent SLOC</td><td>Counted</td>", "reason in 8 rows");
    }

    @Test
    void theChangeSinceTheBaselineIsGivenByCause() {
        // CPLX High multiplies 36.99 PM by 1.17.
        Dossier now = dossier(BARE.withModules(List.of(BARE.modules().get(0).withRating(Driver.CPLX, "H"))));
        String html = BasisOfEstimate.html(new Dossier(
                now.typed(),
                Tracking.NONE,
                now.model(),
                now.estimate(),
                now.simulation(),
                List.of(),
                new Dossier.Baseline("Budget", 3, BARE, now.model())));
        assertThat(html)
                .contains("&quot;Budget&quot;, revision 3")
                .containsPattern("CPLX[^<]*</th><td>\\+6\\.3</td>")
                .doesNotContain("A baseline:");
    }

    @Test
    void reasonsOutliveRenamesTrackedPointsStagesAndFiles() throws IOException {
        Project project = dossier(sample("every-input.json")).typed();
        ProjectModule renamed = project.modules().get(0).withName("Portal");
        Project changed = project.withModules(List.of(renamed, project.modules().get(1)))
                .plusPoints(Map.of("Portal", 5.0))
                .atStage(Stage.EARLY_DESIGN);
        Project read = ProjectReader.read(Export.PROJECT.of(dossier(changed)), ReadOptions.DEFAULT)
                .project();
        assertThat(read.modules().get(0).reasons())
                .isEqualTo(project.modules().get(0).reasons());
        assertThat(BasisOfEstimate.html(dossier(read)))
                .contains("Fraud rules", "Counted from the screens", "The same analysts", "motor claims");
    }

    private static String summary(String yaml) {
        String html = html(yaml);
        return html.substring(0, html.indexOf("<nav"));
    }

    private static String html(String yaml) {
        return BasisOfEstimate.html(
                dossier(ProjectReader.read(("name: P\n" + yaml).getBytes(UTF_8), ReadOptions.DEFAULT)
                        .project()));
    }

    @Test
    void reasonsAreReadFromYamlUnderAnyNameOfTheirDriver() {
        assertThat(html("""
                reasons: {prec: "Our third: see #2"}
                modules:
                  - {name: A, size: {newSloc: 9000}, ratings: {AEXP: H}, reasons: {AEXP: Same team}}
                """)).contains("<td>Our third: see #2</td>", "(x0.88)</td><td>Same team</td>");
    }

    @Test
    void theSummaryNamesNoBudgetThatWouldMislead() {
        assertThat(summary("modules: [{name: A, size: {functionPoints: {unadjusted: 300, language: Java}}}]"))
                .contains("needs no contingency")
                .doesNotContain("confidence, budget");
        assertThat(summary("status: finished\nactuals: {effortPm: 171}\nmodules: [{name: A, size: {newSloc: 9000}}]"))
                .contains("Actual effort", "171.0")
                .doesNotContain("confidence, budget");
        assertThat(summary("modules: [{name: A, laborRate: 9, size: {newSloc: 9}}, {name: B, size: {newSloc: 9000}}]"))
                .contains("confidence, budget", "leaving out 1 module with no labour rate");
    }

    @Test
    void aRiskWhoseModuleIsGoneIsPointedOut() {
        assertThat(html("""
                risks: [{name: Vendor, probability: 0.5, costFactor: 2, modules: [Gone]}]
                modules: [{name: A, size: {newSloc: 9000}}]
                """)).contains("which the project does not have");
    }

    @Test
    void aProjectWithNothingInItStillHasEveryFile() {
        for (Stage stage : Stage.values()) {
            Dossier empty = dossier(Project.builder("Empty").stage(stage).build());
            assertThat(Export.values())
                    .allSatisfy(export ->
                            assertThat(new String(export.of(empty), UTF_8)).isNotEmpty());
            assertThat(BasisOfEstimate.html(empty) + FullReport.text(empty)).doesNotContain("NaN", "Infinity");
        }
    }
}
