package dev.cocomo.model.backlog;

import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.InvalidInputException;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The whole state of one item of a backlog: the body of {@code cocomo.work-item.changed}.
 *
 * @param id unique within the project
 * @param module the module that its points go to; without one they count towards progress but not size
 * @param hoursSpent on this item alone, without its children
 * @param parent the id of the item that this one is a part of
 * @param sequence orders states that have the same time, higher being later
 * @param resolved the day on which it was done; passed over while it is not
 * @param dropped it will not be done, so it leaves the scope, but its hours still count
 * @param unsized whether an item of no points takes the mean size of those that have some; if absent, it does if it
 *     gives neither points nor a parent, since a piece of another item is covered by that
 */
public record WorkItem(
        String id,
        @Nullable String module,
        @Nullable Double points,
        @Nullable Boolean done,
        @Nullable Double hoursSpent,
        @Nullable Boolean deleted,
        @Nullable String parent,
        @Nullable Long sequence,
        @Nullable LocalDate created,
        @Nullable LocalDate resolved,
        @Nullable Boolean dropped,
        @Nullable Boolean unsized) {

    private static final int LONGEST_TEXT = 500;
    private static final double LARGEST_FIGURE = 1e6;

    public WorkItem {
        if (id == null || id.isBlank()) {
            throw new InvalidInputException("id", "is required");
        }
        checkText("id", id);
        checkText("module", module);
        checkText("parent", parent);
        checkFigure("points", points);
        checkFigure("hoursSpent", hoursSpent);
        new Checks().date("created", created).date("resolved", resolved).done();
        if (id.equals(parent)) {
            throw new InvalidInputException("parent", "cannot be the item itself");
        }
    }

    public static WorkItemBuilder builder(String id) {
        return new WorkItemBuilder(id);
    }

    public static WorkItem deletion(String id) {
        return builder(id).deleted(true).build();
    }

    public WorkItemBuilder toBuilder() {
        return builder(id)
                .module(module)
                .points(points)
                .done(done)
                .hoursSpent(hoursSpent)
                .deleted(deleted)
                .parent(parent)
                .sequence(sequence)
                .created(created)
                .resolved(resolved)
                .dropped(dropped)
                .unsized(unsized);
    }

    public boolean isDeletion() {
        return deleted != null && deleted;
    }

    public boolean isDropped() {
        return dropped != null && dropped;
    }

    public boolean isDone() {
        return done != null && done;
    }

    public boolean isUnsized() {
        return unsized == null ? points == null && parent == null : unsized && (points == null || points == 0);
    }

    public WorkItem withSequence(long value) {
        return toBuilder().sequence(value).build();
    }

    private static void checkText(String field, @Nullable String text) {
        if (text != null && (text.length() > LONGEST_TEXT || !isPrintable(text))) {
            throw new InvalidInputException(field, "must be at most " + LONGEST_TEXT + " printable characters");
        }
    }

    private static boolean isPrintable(String text) {
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int type = Character.getType(text.codePointAt(i));
            if (type == Character.CONTROL || type == Character.SURROGATE) {
                return false;
            }
        }
        return true;
    }

    private static void checkFigure(String field, @Nullable Double figure) {
        if (figure != null && !(figure >= 0 && figure <= LARGEST_FIGURE)) {
            throw new InvalidInputException(field, "must be from 0 to 1,000,000, not " + figure);
        }
    }
}
