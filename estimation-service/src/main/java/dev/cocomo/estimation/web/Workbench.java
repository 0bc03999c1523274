package dev.cocomo.estimation.web;

import dev.cocomo.estimation.files.NewProjects;
import dev.cocomo.estimation.model.ModelLibrary;
import dev.cocomo.estimation.project.History;
import dev.cocomo.estimation.project.Projects;
import dev.cocomo.events.Change;
import dev.cocomo.events.ProjectState;
import dev.cocomo.kit.store.IfMatch;
import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.estimate.ModuleEstimate;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.project.Project;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What the pages need of projects beyond the API's own classes. */
@Singleton
public final class Workbench {
    private static final int LONGEST_SUMMARY = 300;

    private final Projects projects;
    private final History history;
    private final ModelLibrary models;
    private final NewProjects newProjects;
    private final Clock clock;

    /** What an edit would do, before it is saved. {@code module} is the one being edited, if any. */
    public record Preview(Estimate estimate, @Nullable ModuleEstimate module, double effortChangePm) {}

    Workbench(Projects projects, History history, ModelLibrary models, NewProjects newProjects, Clock clock) {
        this.clock = clock;
        this.newProjects = newProjects;
        this.projects = projects;
        this.history = history;
        this.models = models;
    }

    public ProjectView view(String id) {
        return viewOf(projects.get(id));
    }

    public ProjectView view(String id, long revision) {
        return viewOf(history.getLive(id, revision));
    }

    private ProjectView viewOf(ProjectState state) {
        return new ProjectView(state, models.version(state.requireEstimate().model()), LocalDate.now(clock));
    }

    public ProjectState create(Project project, Change change) {
        return newProjects.create(project, change);
    }

    public ProjectState save(String id, Project project, IfMatch condition, Change change) {
        String summary = change.summary();
        return projects.edit(
                id,
                summary.length() > LONGEST_SUMMARY
                        ? change.because(summary.substring(0, LONGEST_SUMMARY) + "…")
                        : change,
                draft -> draft.check(condition).with(project));
    }

    public Preview preview(String id, Project project, @Nullable Integer module) {
        ProjectState state = projects.get(id);
        Estimate estimate = Estimator.estimate(state.tracking().addTo(project), models.resolveRecent(project.model()));
        if (module != null && (module < 0 || module >= estimate.modules().size())) {
            throw new InvalidInputException("module", "is not the position of a module");
        }
        return new Preview(
                estimate,
                module == null ? null : estimate.modules().get(module),
                estimate.mostLikely().effortPm()
                        - state.requireEstimate().mostLikely().effortPm());
    }
}
