package dev.cocomo.estimation.project;

import dev.cocomo.events.ProjectState;
import dev.cocomo.model.comparison.Comparison;
import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.project.Project;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** Compares two projects or two states of one, each under the model version that it was estimated with. */
@Singleton
public final class Comparisons {
    public static final String CURRENT = "current";

    private final Projects projects;
    private final History history;
    private final Snapshots snapshots;
    private final ModelSource models;

    public record RevisionComparison(String id, long fromRevision, long toRevision, Comparison comparison) {}

    /** @param costsComparable false if the currencies differ and no rate was given; else costs are in that of {@code to} */
    public record ProjectComparison(
            String from,
            long fromRevision,
            String to,
            long toRevision,
            @Nullable Double exchangeRate,
            boolean costsComparable,
            Comparison comparison) {}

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

    /** @param exchangeRate what one unit of the first project's currency is in the second's */
    public ProjectComparison ofProjects(@Nullable String from, @Nullable String to, @Nullable Double exchangeRate) {
        if (from == null || to == null) {
            throw new InvalidInputException(from == null ? "from" : "to", "is required: the id of a project");
        }
        ProjectState first = projects.get(from);
        ProjectState second = projects.get(to);
        String currency = second.typedProject().currency();
        Project before = first.estimatedProject().resolved();
        if (exchangeRate != null) {
            new Checks()
                    .positive("exchangeRate", exchangeRate, 1e9)
                    .that(!before.currency().equals(currency), "exchangeRate", "is not needed: both are in " + currency)
                    .done();
            before = before.toBuilder()
                    .currency(currency)
                    .modules(before.modules().stream()
                            .map(each -> each.withLaborRate(each.laborRate() * exchangeRate))
                            .toList())
                    .build();
        }
        return new ProjectComparison(
                from,
                first.revision(),
                to,
                second.revision(),
                exchangeRate,
                before.currency().equals(currency),
                Comparison.ofProjects(
                        before,
                        models.version(first.requireEstimate().model()),
                        second.estimatedProject(),
                        models.version(second.requireEstimate().model())));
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
