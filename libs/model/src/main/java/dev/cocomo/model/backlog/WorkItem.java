package dev.cocomo.model.backlog;

import dev.cocomo.model.input.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * The whole state of one item of a backlog: the body of {@code cocomo.work-item.changed}.
 *
 * @param id unique within the project
 * @param module the module that its points go to; without one they count towards progress but not size
 * @param hoursSpent on this item alone, without its children
 * @param parent the id of the item that this one is a part of
 * @param sequence orders states that have the same time, higher being later
 */
public record WorkItem(
        String id,
        @Nullable String module,
        @Nullable Double points,
        @Nullable Boolean done,
        @Nullable Double hoursSpent,
        @Nullable Boolean deleted,
        @Nullable String parent,
        @Nullable Long sequence) {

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
        if (id.equals(parent)) {
            throw new InvalidInputException("parent", "cannot be the item itself");
        }
    }

    public static WorkItem deletion(String id) {
        return new WorkItem(id, null, null, null, null, true, null, null);
    }

    public boolean isDeletion() {
        return deleted != null && deleted;
    }

    public WorkItem withSequence(long value) {
        return new WorkItem(id, module, points, done, hoursSpent, deleted, parent, value);
    }

    private static void checkText(String field, @Nullable String text) {
        if (text != null
                && (text.length() > LONGEST_TEXT
                        || text.codePoints()
                                .anyMatch(c ->
                                        Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE))) {
            throw new InvalidInputException(field, "must be at most " + LONGEST_TEXT + " printable characters");
        }
    }

    private static void checkFigure(String field, @Nullable Double figure) {
        if (figure != null && !(figure >= 0 && figure <= LARGEST_FIGURE)) {
            throw new InvalidInputException(field, "must be from 0 to 1,000,000, not " + figure);
        }
    }
}
