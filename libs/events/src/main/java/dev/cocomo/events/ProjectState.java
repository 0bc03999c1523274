package dev.cocomo.events;

import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.tracking.Tracking;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One revision of a project, whole: what is stored, answered and published on {@code cocomo.projects}.
 *
 * @param project as its estimators typed it; absent, like the estimate, when this revision is a deletion
 * @param tracking what trackers have added
 * @param recalibration the running total of what changes of model alone have done to the estimate
 * @param edits absent if this revision is the last edit and no plan change has been answered; see {@link #knownEdits}
 */
public record ProjectState(
        String id,
        long revision,
        boolean deleted,
        Change change,
        @Nullable Project project,
        @Nullable Estimate estimate,
        Tracking tracking,
        Recalibration recalibration,
        @Nullable Edits edits) {
    public static final String TYPE = "cocomo.project.revised";

    public ProjectState {
        edits = Edits.at(revision).equals(edits) ? null : edits;
    }

    /** A revision that is itself an edit. */
    public ProjectState(
            String id,
            long revision,
            boolean deleted,
            Change change,
            @Nullable Project project,
            @Nullable Estimate estimate,
            Tracking tracking,
            Recalibration recalibration) {
        this(id, revision, deleted, change, project, estimate, tracking, recalibration, null);
    }

    /** Subtracting one revision's totals from another's gives the part of the difference that is due to models. */
    public record Recalibration(double effortPm, double cost) {
        public static final Recalibration NONE = new Recalibration(0, 0);
    }

    /** The project as typed. Not for a deletion. */
    public Project typedProject() {
        return Objects.requireNonNull(project, "project");
    }

    /** The project that was estimated: as typed, plus its tracked points. Not for a deletion. */
    public Project estimatedProject() {
        return tracking.addTo(typedProject());
    }

    /** Not for a deletion. */
    public Estimate requireEstimate() {
        return Objects.requireNonNull(estimate, "estimate");
    }

    public Edits knownEdits() {
        return edits == null ? Edits.at(revision) : edits;
    }

    public Event toEvent() {
        return new Event(Topic.PROJECTS, id, TYPE, this);
    }
}
