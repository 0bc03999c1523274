package dev.cocomo.formats.tracker;

import dev.cocomo.model.input.InvalidInputException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An issue as any tracker describes it, before a connection's mapping is applied.
 *
 * @param source the tracker's project or repository; empty if an export does not say
 * @param id unique within the source, and the same in webhooks and exports
 * @param labels components or areas first, most specific first, then labels
 * @param states the words for where it stands: status, category, resolution
 * @param subtask a piece of another issue, which gets no default size
 */
public record Issue(
        String source,
        String id,
        @Nullable String parent,
        List<String> labels,
        List<String> states,
        @Nullable Double points,
        double hoursSpent,
        boolean subtask) {

    public Issue {
        if (id.isBlank()) {
            throw new InvalidInputException("id", "the issue has no id");
        }
    }

    /** For a tracker that does not say whose subtask this is: the unknown parent's size is taken to cover it. */
    Issue asPartOfAnother() {
        return subtask ? new Issue(source, id, parent, labels, states, 0.0, hoursSpent, true) : this;
    }

    /** Enough to say which issue is gone. */
    static Issue named(String source, String id) {
        return new Issue(source, id, null, List.of(), List.of(), null, 0, false);
    }
}
