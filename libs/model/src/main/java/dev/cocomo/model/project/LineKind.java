package dev.cocomo.model.project;

import org.jspecify.annotations.Nullable;

/** What a count of lines counted. COCOMO II is defined on logical lines; physical ones are usually more. */
public enum LineKind {
    LOGICAL,
    PHYSICAL,
    MIXED;

    /** The kind of these lines together with others, whose kind may be unknown. */
    public LineKind and(@Nullable LineKind other) {
        return other == null || other == this ? this : MIXED;
    }
}
