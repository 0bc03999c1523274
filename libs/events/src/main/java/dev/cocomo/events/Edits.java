package dev.cocomo.events;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * When a project was last edited, and what became of the plan changes that were sent to it. Every later revision carries
 * this on, since a reader may skip revisions.
 *
 * @param lastRevision the last that changed what is typed, which work items, forecasts and new models do not
 * @param answers the latest few, oldest first
 */
public record Edits(long lastRevision, List<Answer> answers) {
    private static final int MOST_ANSWERS = 20;

    /**
     * @param id that of the {@link PlanChange}
     * @param revision the one that gave the answer
     * @param refusal absent if the change was made
     */
    public record Answer(String id, long revision, @Nullable String refusal) {}

    public Edits {
        answers = List.copyOf(answers);
    }

    /** Of a revision that says nothing about its edits, and so counts as one. */
    public static Edits at(long revision) {
        return new Edits(revision, List.of());
    }

    public boolean anySince(long revision) {
        return lastRevision > revision;
    }

    public Optional<Answer> answerTo(PlanChange change) {
        return answers.stream()
                .filter(answer -> answer.id().equals(change.id()))
                .findFirst();
    }

    /** Whether so many have been answered since that the answer to this change, if it had one, may be gone. */
    public boolean mayHaveForgotten(PlanChange change) {
        return answers.size() >= MOST_ANSWERS && answers.get(0).revision() > change.seenRevision();
    }

    public Edits editedIn(long revision) {
        return new Edits(revision, answers);
    }

    public Edits plus(Answer answer) {
        return new Edits(
                lastRevision,
                Stream.concat(answers.stream().skip(Math.max(0, answers.size() + 1 - MOST_ANSWERS)), Stream.of(answer))
                        .toList());
    }
}
