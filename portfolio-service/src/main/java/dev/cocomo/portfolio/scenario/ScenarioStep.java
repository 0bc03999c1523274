package dev.cocomo.portfolio.scenario;

import org.jspecify.annotations.Nullable;

/**
 * How a saved scenario stands with one of its projects.
 *
 * @param name the project's, or its id if it has been deleted
 * @param effect what applying does to the project, in words
 * @param reason why it was refused, or cannot be applied or undone
 */
public record ScenarioStep(
        String projectId,
        String name,
        String effect,
        StepState state,
        @Nullable String reason) {

    public enum StepState {
        READY,
        CANNOT_APPLY,
        LEFT_OUT,
        WAITING,
        APPLIED,
        REFUSED,
        /** Applied, and it stays so. */
        CANNOT_UNDO,
        UNDOING,
        UNDONE,
        /** Sent, but the project no longer says what became of it. */
        UNKNOWN;

        boolean isWaiting() {
            return this == WAITING || this == UNDOING;
        }

        /** Whether the project's own figures may hold the change, so that supposing it too would count it twice. */
        boolean mayBeInEffect() {
            return isWaiting() || this == APPLIED || this == CANNOT_UNDO || this == UNKNOWN;
        }
    }
}
