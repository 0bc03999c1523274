package dev.cocomo.kit.store;

import dev.cocomo.kit.problem.RefusedException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A caller's condition that something is still at the revision they saw: HTTP's {@code If-Match}, or none. */
public record IfMatch(@Nullable String tags) {
    public static final IfMatch NONE = new IfMatch(null);

    public static IfMatch revision(long revision) {
        return new IfMatch(etag(revision));
    }

    public static String etag(long revision) {
        return "\"" + revision + "\"";
    }

    /** @param exists false for something absent or deleted, which matches no condition */
    public void check(boolean exists, long revision) {
        if (tags == null) {
            return;
        }
        // A proxy that compresses may weaken the tag, and people leave off the quotes.
        boolean matches = Arrays.stream(tags.split(","))
                .map(tag -> tag.strip().replace("W/", "").replace("\"", ""))
                .anyMatch(tag -> tag.equals("*") || tag.equals(Long.toString(revision)));
        if (!exists || !matches) {
            throw new RefusedException(
                    RefusedException.Reason.STALE,
                    exists
                            ? "This has changed since you read it: it is now at revision " + revision
                            : "This does not exist, or has been deleted since you read it");
        }
    }
}
