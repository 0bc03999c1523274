package dev.cocomo.estimation.analysis;

import dev.cocomo.estimation.model.ModelLibrary;
import dev.cocomo.estimation.project.Projects;
import dev.cocomo.events.ProjectState;
import dev.cocomo.model.project.Project;
import jakarta.inject.Singleton;

/** Finds what a request asks to have analysed. */
@Singleton
final class Subjects {
    private final Projects projects;
    private final ModelLibrary models;

    Subjects(Projects projects, ModelLibrary models) {
        this.projects = projects;
        this.models = models;
    }

    public Subject posted(Project project) {
        return new Subject(project, models.resolveRecent(project.model()), null);
    }

    public Subject stored(String id) {
        ProjectState state = projects.get(id);
        return Subject.of(state, models.version(state.requireEstimate().model()));
    }
}
