package dev.cocomo.source.history;

import dev.cocomo.model.input.InvalidInputException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The two ends of a change, given apart or as A..B or A...B.
 *
 * @param sinceFork whether it starts where the two part, as three dots ask
 */
record Range(String from, String to, boolean sinceFork) {
    private static final String HEAD = "HEAD";

    static Range of(String from, @Nullable String to) {
        String[] ends = from.split("\\.{2,3}", 2);
        if (ends.length == 1) {
            return new Range(from, Objects.requireNonNullElse(to, HEAD), false);
        }
        if (to != null && !ends[1].isEmpty()) {
            throw new InvalidInputException("--to", "--from already says where the change ends");
        }
        return new Range(
                ends[0].isEmpty() ? HEAD : ends[0],
                ends[1].isEmpty() ? Objects.requireNonNullElse(to, HEAD) : ends[1],
                from.contains("..."));
    }
}
