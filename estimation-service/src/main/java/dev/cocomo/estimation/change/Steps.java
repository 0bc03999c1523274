package dev.cocomo.estimation.change;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cocomo.estimation.backlog.WorkItem;
import dev.cocomo.estimation.change.EditEvent.Step;
import dev.cocomo.estimation.project.Draft;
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
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.RatingRange;
import dev.cocomo.model.rating.ScaleFactor;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What each kind of editing event does to a project. */
public final class Steps {
    static final String PROJECT_PUT = "cocomo.project.put";
    static final String PROJECT_REMOVED = "cocomo.project.removed";
    static final String PROJECT_FINISHED = "cocomo.project.finished";
    static final String MODULE_PUT = "cocomo.module.put";
    static final String MODULE_REMOVED = "cocomo.module.removed";
    static final String RATINGS_CHANGED = "cocomo.ratings.changed";

    private static final List<String> TYPES = List.of(
            PROJECT_PUT, PROJECT_REMOVED, PROJECT_FINISHED, MODULE_PUT, MODULE_REMOVED, RATINGS_CHANGED, WorkItem.TYPE);

    public record ModuleName(String name) {}

    /** Ratings that are not named stay as they are. {@code ratings} are those of {@code module}. */
    public record RatingsChange(
            @Nullable String module,
            Map<Driver, RatingRange> ratings,
            Map<ScaleFactor, RatingRange> scaleFactors,
            @Nullable RatingRange schedule) {}

    private Steps() {}

    static List<Step> of(Received received) {
        String type = received.event().getType();
        return switch (type) {
            case PROJECT_PUT -> {
                Project project =
                        ProjectFile.read(1, Json.tree(received.data())).orThrow();
                yield List.of(new Step("", draft -> draft.with(project)));
            }
            case PROJECT_REMOVED -> List.of(new Step("", Draft::deleted));
            case PROJECT_FINISHED -> {
                Actuals actuals = Json.read(received.data(), Actuals.class);
                yield List.of(step(
                        "actuals/",
                        project -> project.toBuilder()
                                .status(Status.FINISHED)
                                .actuals(actuals)
                                .build()));
            }
            case MODULE_PUT -> {
                ProjectModule module = Json.read(received.data(), ProjectModule.class);
                yield List.of(step(partOf(module.name()), project -> put(project, module)));
            }
            case MODULE_REMOVED -> {
                String name = Json.read(received.data(), ModuleName.class).name();
                yield List.of(step(
                        partOf(name),
                        project -> project.withModules(project.modules().stream()
                                .filter(module -> !module.name().equals(name))
                                .toList())));
            }
            case RATINGS_CHANGED -> of(Json.read(received.data(), RatingsChange.class));
            default ->
                throw new InvalidInputException(
                        "type", Excerpt.of(type) + " is not a known type" + Spelling.didYouMean(type, TYPES));
        };
    }

    private static List<Step> of(RatingsChange change) {
        List<Step> steps = new ArrayList<>();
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

    private static Step step(String part, UnaryOperator<Project> change) {
        return new Step(part, draft -> draft.with(change.apply(draft.requireProject())));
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
