package dev.cocomo.formats.counter;

import org.jspecify.annotations.Nullable;

/**
 * The lines of code in one language, without blanks and comments.
 *
 * @param sloc the lines there are now
 * @param changes how they differ from an older version, if the report compares two
 */
public record LanguageCount(
        String language, long sloc, @Nullable Changes changes) {

    /** {@code sloc} is the unchanged lines plus the added and the modified ones. */
    public record Changes(long addedSloc, long modifiedSloc, long removedSloc) {}
}
