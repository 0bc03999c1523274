package dev.cocomo.events;

import dev.cocomo.model.input.Checks;
import dev.cocomo.model.project.Pause;
import dev.cocomo.model.project.Status;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Moves, pauses or cancels a project, on condition that nobody has edited it since the sender saw it. The answer is in the
 * {@link Edits} of the project's next revision.
 *
 * @param id the sender's name for this change, by which it finds the answer and a repeat is told
 * @param seenRevision the revision of the project that the change was decided on
 * @param reason for the project's history
 */
public record PlanChange(String id, long seenRevision, Plan plan, String reason) {
    private static final int LONGEST_REASON = 1000;

    public PlanChange {
        new Checks()
                .name("id", id)
                .that(seenRevision > 0, "seenRevision", "must be 1 or more")
                .text("reason", reason, LONGEST_REASON)
                .done();
    }

    /**
     * All five are replaced, so one that is absent is removed.
     *
     * @param actualEffortPm the project's {@code actuals.effortPm}, at which a cancelled one is counted
     * @param actualFinishDate its {@code actuals.finishDate}, until which a cancelled one spent that
     */
    public record Plan(
            @Nullable LocalDate startDate,
            Status status,
            @Nullable Double actualEffortPm,
            @Nullable LocalDate actualFinishDate,
            List<Pause> pauses) {}
}
