package dev.cocomo.estimation.tracking;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cocomo.estimation.project.Draft;
import dev.cocomo.events.ProjectChange;
import dev.cocomo.events.ProjectChange.ModuleName;
import dev.cocomo.events.ProjectChange.RatingsChange;
import dev.cocomo.formats.json.Json;
import dev.cocomo.formats.project.ProjectFile;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.kit.inbox.Received;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Spelling;
import dev.cocomo.model.project.Actuals;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Status;
import dev.cocomo.model.rating.RatingRange;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** What each kind of editing event does to a project. */
final class Steps {
    private Steps() {}

    static List<EditEvent.Step> of(Received received, Horizon horizon) {
        String type = received.event().getType();
        return switch (type) {
            case ProjectChange.PROJECT_PUT -> {
                Project project =
                        ProjectFile.read(1, Json.tree(received.data())).orThrow();
                yield List.of(new EditEvent.Step("", draft -> draft.with(project)));
            }
            case ProjectChange.PROJECT_REMOVED -> List.of(new EditEvent.Step("", Draft::deleted));
            case ProjectChange.PROJECT_FINISHED -> {
                Actuals actuals = Json.read(received.data(), Actuals.class);
                horizon.check("finishDate", actuals.finishDate());
                yield List.of(step(
                        "actuals/",
                        project -> project.toBuilder()
                                .status(Status.FINISHED)
                                .actuals(actuals)
                                .build()));
            }
            case ProjectChange.MODULE_PUT -> {
                ProjectModule module = Json.read(received.data(), ProjectModule.class);
                yield List.of(step(partOf(module.name()), project -> put(project, module)));
            }
            case ProjectChange.MODULE_REMOVED -> {
                String name = Json.read(received.data(), ModuleName.class).name();
                yield List.of(step(
                        partOf(name),
                        project -> project.withModules(project.modules().stream()
                                .filter(module -> !module.name().equals(name))
                                .toList())));
            }
            case ProjectChange.RATINGS_CHANGED -> of(Json.read(received.data(), RatingsChange.class));
            default ->
                throw new InvalidInputException(
                        "type",
                        Excerpt.of(type) + " is not a known type" + Spelling.didYouMean(type, ProjectChange.TYPES));
        };
    }

    private static List<EditEvent.Step> of(RatingsChange change) {
        List<EditEvent.Step> steps = new ArrayList<>();
        String name = change.module();
        change.ratings().forEach((driver, rating) -> {
            if (name == null) {
                throw new InvalidInputException("module", "is required with ratings");
            }
            steps.add(step(
                    partOf(name) + driver + "/",
                    project -> put(project, module(project, name).withRating(driver, rating))));
        });
        change.scaleFactors()
                .forEach((factor, rating) -> steps.add(step(
                        factor + "/",
                        project ->
                                project.toBuilder().scaleFactor(factor, rating).build())));
        RatingRange schedule = change.schedule();
        if (schedule != null) {
            steps.add(step("SCED/", project -> project.withSchedule(schedule)));
        }
        if (steps.isEmpty()) {
            throw new InvalidInputException("data", "needs ratings, scaleFactors or schedule");
        }
        return steps;
    }

    private static EditEvent.Step step(String part, UnaryOperator<Project> change) {
        return new EditEvent.Step(part, draft -> draft.with(change.apply(draft.requireProject())));
    }

    private static String partOf(String module) {
        return "module:" + URLEncoder.encode(module, UTF_8) + "/";
    }

    private static ProjectModule module(Project project, String name) {
        return project.module(name)
                .orElseThrow(() -> new InvalidInputException(
                        "module",
                        "the project has no module " + Excerpt.of(name)
                                + Spelling.didYouMean(
                                        name,
                                        project.modules().stream()
                                                .map(ProjectModule::name)
                                                .toList())));
    }

    private static Project put(Project project, ProjectModule module) {
        List<ProjectModule> modules = new ArrayList<>(project.modules());
        modules.replaceAll(each -> each.name().equals(module.name()) ? module : each);
        if (project.module(module.name()).isEmpty()) {
            modules.add(module);
        }
        return project.withModules(modules);
    }
}
