package dev.cocomo.events;

import dev.cocomo.model.backlog.WorkItem;
import dev.cocomo.model.project.Actuals;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.RatingRange;
import dev.cocomo.model.rating.ScaleFactor;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The types of event that anyone may send to {@code cocomo.project-changes}, with the project's id as the subject. */
public final class ProjectChange {
    /** Carries a {@link Project}. */
    public static final String PROJECT_PUT = "cocomo.project.put";
    /** Carries nothing. */
    public static final String PROJECT_REMOVED = "cocomo.project.removed";
    /** Carries {@link Actuals}. */
    public static final String PROJECT_FINISHED = "cocomo.project.finished";
    /** Carries a {@link ProjectModule}. */
    public static final String MODULE_PUT = "cocomo.module.put";
    /** Carries a {@link ModuleName}. */
    public static final String MODULE_REMOVED = "cocomo.module.removed";
    /** Carries a {@link RatingsChange}. */
    public static final String RATINGS_CHANGED = "cocomo.ratings.changed";
    /** Carries a {@link PlanChange}. */
    public static final String PLAN_CHANGED = "cocomo.plan.changed";

    /** Carries a {@link WorkItem}. */
    public static final String WORK_ITEM_CHANGED = "cocomo.work-item.changed";

    public static final List<String> TYPES = List.of(
            PROJECT_PUT,
            PROJECT_REMOVED,
            PROJECT_FINISHED,
            MODULE_PUT,
            MODULE_REMOVED,
            RATINGS_CHANGED,
            PLAN_CHANGED,
            WORK_ITEM_CHANGED);

    public record ModuleName(String name) {}

    /** Ratings that are not named stay as they are. {@code ratings} are those of {@code module}. */
    public record RatingsChange(
            @Nullable String module,
            Map<Driver, RatingRange> ratings,
            Map<ScaleFactor, RatingRange> scaleFactors,
            @Nullable RatingRange schedule) {}

    private ProjectChange() {}
}
