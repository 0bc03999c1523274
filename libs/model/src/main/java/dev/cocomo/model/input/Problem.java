package dev.cocomo.model.input;

/**
 * One thing wrong with an input.
 *
 * @param field where it is, such as {@code modules[0].ratings.RELY} or {@code row 7}; empty for the whole input
 * @param message what is wrong and, where known, how to put it right
 */
public record Problem(String field, String message) {

    /** The same problem, seen from the object that holds {@code parent}. */
    public Problem under(String parent) {
        boolean joined = parent.isEmpty() || field.isEmpty() || field.startsWith("[");
        return new Problem(parent + (joined ? "" : ".") + field, message);
    }

    @Override
    public String toString() {
        return field.isEmpty() ? message : field + ": " + message;
    }
}
