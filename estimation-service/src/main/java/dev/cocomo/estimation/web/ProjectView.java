package dev.cocomo.estimation.web;

import dev.cocomo.estimation.analysis.Subject;
import dev.cocomo.estimation.project.ModuleList;
import dev.cocomo.estimation.project.ProjectSummary;
import dev.cocomo.events.ProjectState;
import dev.cocomo.formats.json.Json;
import dev.cocomo.kit.page.Formats;
import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.estimate.Explanation;
import dev.cocomo.model.estimate.ScaleFactors;
import dev.cocomo.model.estimate.Totals;
import dev.cocomo.model.forecast.FinishForecast;
import dev.cocomo.model.guide.Guide;
import dev.cocomo.model.outlook.ProjectFacts;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.phase.Timeline;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Stage;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.Rating;
import dev.cocomo.model.rating.ScaleFactor;
import dev.cocomo.model.tracking.Progress;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One revision of a project as pages show it, with the model version that estimated it. */
public record ProjectView(ProjectState state, Model model, LocalDate today) {
    /** A rating of the whole project and the value that it stands for. */
    public record Factor(String code, String name, String rating, double value) {}

    public String id() {
        return state.id();
    }

    public Project project() {
        return state.typedProject();
    }

    public Estimate estimate() {
        return state.requireEstimate();
    }

    public Totals likely() {
        return estimate().mostLikely();
    }

    public Timeline timeline() {
        return Timeline.of(project(), estimate());
    }

    /** The forecast finish of a tracked project, with its name. */
    public @Nullable String forecastFinish() {
        Progress progress = state.tracking().progress();
        if (progress == null || progress.forecastFinishDate() == null) {
            return null;
        }
        FinishForecast forecast = progress.forecast();
        LocalDate day = progress.forecastFinishDate();
        return (forecast != null && forecast.hasEnded() ? "Finished " : "Forecast finish ")
                + (forecast != null && forecast.isCutOff(day) ? "more than ten years off" : Formats.date(day));
    }

    /** The finish that the portfolio's outlook has today. Absent if the project has ended or has no dates. */
    public @Nullable LocalDate finishAfterPauses() {
        Project project = project();
        ProjectFacts facts = new ProjectFacts(
                project.status(),
                timeline(),
                likely().effortPm(),
                likely().cost(),
                project.actuals(),
                state.tracking().progress(),
                project.allPauses());
        return facts.hasEnded() ? null : facts.finishDate(today);
    }

    public String currency() {
        return project().currency();
    }

    public String json() {
        return Json.text(project());
    }

    public String stage() {
        return nameOf(project().stage());
    }

    /** The views besides the form; each one's path is its name in lower case. */
    public List<String> tabs() {
        return List.of(
                "Phases",
                "Staffing",
                "Uncertainty",
                "Planning",
                "Progress",
                "Explanation",
                "Snapshots",
                "History",
                "Report",
                "Basis");
    }

    public ProjectSummary.@Nullable Figures figures() {
        return ProjectSummary.of(state).figures();
    }

    public double hours() {
        return Estimator.hoursPerPersonMonth(project(), model);
    }

    /** Application Composition counts points instead of lines, and has no cost drivers. */
    public boolean countsLines() {
        return project().stage() != Stage.APPLICATION_COMPOSITION;
    }

    public boolean assessesRisk() {
        return project().stage() == Stage.POST_ARCHITECTURE;
    }

    public List<ModuleRow> rows() {
        List<ProjectModule> estimated = state.estimatedProject().modules();
        return IntStream.range(0, estimated.size())
                .mapToObj(i ->
                        new ModuleRow(estimated.get(i), estimate().modules().get(i)))
                .toList();
    }

    public ModuleRow row(String name) {
        return rows().get(project().modules().indexOf(new ModuleList(project()).get(name)));
    }

    public List<Factor> scaleFactors() {
        return Arrays.stream(ScaleFactor.values())
                .map(factor -> new Factor(
                        factor.name(),
                        Guide.standard().about(factor).name(),
                        ScaleFactors.isAnswered(project(), factor)
                                ? "Survey"
                                : project().rating(factor).toString(),
                        ScaleFactors.value(project(), model.parameters(), factor)))
                .toList();
    }

    public Factor schedule() {
        Rating rating = project().schedule().likely();
        return new Factor(
                Driver.SCED.name(),
                Guide.standard().about(Driver.SCED).name(),
                rating.toString(),
                model.parameters().table(project().stage().table()).value(Driver.SCED, rating));
    }

    /** The steps of the calculation: the project's first, then each module's. */
    Map<String, List<Explanation.Step>> working() {
        Map<String, List<Explanation.Step>> parts = new LinkedHashMap<>(Map.of("The project", new ArrayList<>()));
        for (Explanation.Step step : subject().explain().steps()) {
            String part = step.module() == null ? "The project" : "Module: " + step.module();
            parts.computeIfAbsent(part, name -> new ArrayList<>()).add(step);
        }
        return parts;
    }

    Subject subject() {
        return Subject.of(state, model);
    }

    static String nameOf(Stage stage) {
        return switch (stage) {
            case POST_ARCHITECTURE -> "Post-Architecture";
            case EARLY_DESIGN -> "Early Design";
            case APPLICATION_COMPOSITION -> "Application Composition";
        };
    }
}
