package dev.cocomo.estimation.project;

import dev.cocomo.events.ProjectState;
import dev.cocomo.model.comparison.Comparison;
import dev.cocomo.model.input.InvalidInputException;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** Compares two states of a project, each under the model version that it was estimated with. */
@Singleton
public final class Comparisons {
    public static final String CURRENT = "current";

    private final Projects projects;
    private final History history;
    private final Snapshots snapshots;
    private final ModelSource models;

    public record RevisionComparison(String id, long fromRevision, long toRevision, Comparison comparison) {}

    Comparisons(Projects projects, History history, Snapshots snapshots, ModelSource models) {
        this.projects = projects;
        this.history = history;
        this.snapshots = snapshots;
        this.models = models;
    }

    /** {@code from} and {@code to} are each a revision number, a snapshot id or {@code current}. */
    public RevisionComparison ofProject(String id, @Nullable String from, String to) {
        if (from == null) {
            throw new InvalidInputException("from", "is required: a revision number, a snapshot id or " + CURRENT);
        }
        ProjectState before = state(id, from);
        ProjectState after = state(id, to);
        return new RevisionComparison(
                id,
                before.revision(),
                after.revision(),
                Comparison.of(
                        before.estimatedProject(),
                        models.version(before.requireEstimate().model()),
                        after.estimatedProject(),
                        models.version(after.requireEstimate().model())));
    }

    /** What a reader would call the state that {@code reference} names. */
    public String titleOf(String id, String reference) {
        if (reference.equals(CURRENT)) {
            return "The project now";
        }
        return isRevision(reference)
                ? history.get(id, Long.parseLong(reference)).change().summary()
                : snapshots.get(id, reference).name();
    }

    private static boolean isRevision(String reference) {
        return reference.matches("\\d{1,18}");
    }

    private ProjectState state(String id, String reference) {
        if (reference.equals(CURRENT)) {
            return projects.get(id);
        }
        return history.getLive(
                id,
                isRevision(reference)
                        ? Long.parseLong(reference)
                        : snapshots.get(id, reference).revision());
    }
}
