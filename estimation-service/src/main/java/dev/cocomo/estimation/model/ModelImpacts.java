package dev.cocomo.estimation.model;

import dev.cocomo.estimation.model.ModelImpact.Move;
import dev.cocomo.estimation.project.Projects;
import dev.cocomo.events.ProjectState;
import dev.cocomo.kit.Batches;
import dev.cocomo.kit.store.Stored;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.ModelChoice;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tries a model on the projects that would follow it, and stores nothing. */
@Singleton
final class ModelImpacts {
    /** One request costs the same however many projects there are. */
    private static final int MOST_EXAMINED = 2000;

    private static final int LISTED = 100;

    private final Projects projects;
    private final ModelLibrary library;

    ModelImpacts(Projects projects, ModelLibrary library) {
        this.projects = projects;
        this.library = library;
    }

    ModelImpact of(Model candidate, boolean makeDefault, @Nullable String after) {
        boolean isDefault = makeDefault || library.defaultModel().model().equals(candidate.id());
        ModelChoice byName = ModelChoice.following(candidate.id());
        Iterator<Stored<ProjectState>> scan = projects.scan(after).iterator();
        List<Stored<ProjectState>> batch = Batches.next(scan, MOST_EXAMINED, Stored::size);
        List<ProjectState> live = batch.stream()
                .map(Stored::value)
                .filter(state -> !state.deleted())
                .toList();
        List<ProjectState> following = live.stream()
                .filter(state -> state.typedProject().model().isDefault()
                        ? isDefault
                        : state.typedProject().model().equals(byName))
                .toList();
        List<Move> moves = new ArrayList<>();
        int failing = 0;
        for (ProjectState state : following) {
            try {
                moves.add(move(state, candidate));
            } catch (InvalidInputException e) {
                failing++;
            }
        }
        moves.removeIf(move -> !move.isReal());
        return new ModelImpact(
                live.size(),
                following.size(),
                moves.size(),
                failing,
                moves.stream().mapToDouble(move -> move.before().effortPm()).sum(),
                moves.stream().mapToDouble(move -> move.after().effortPm()).sum(),
                moves.stream()
                        .sorted(Comparator.comparingDouble(Move::sizePm).reversed())
                        .limit(LISTED)
                        .toList(),
                scan.hasNext() ? batch.get(batch.size() - 1).id() : null);
    }

    private static Move move(ProjectState state, Model candidate) {
        return new Move(
                state.id(),
                state.typedProject().name(),
                state.typedProject().currency(),
                state.requireEstimate().mostLikely(),
                Estimator.estimate(state.estimatedProject(), candidate).mostLikely());
    }
}
