package dev.cocomo.formats.tracker;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.formats.table.Row;
import dev.cocomo.model.input.InvalidInputException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How one tracker describes its issues. {@code chosen} holds the fields that the user named in place of the usual. */
interface Dialect {
    Headings headings();

    /** Whether a table with these columns is this tracker's export. */
    boolean wrote(Header header);

    /** A reader for the rows of a table, in their order. It gives nothing for a row that is not an issue. */
    Function<Row, Optional<Issue>> rows(Layout layout);

    /** States that mean done whatever their category, beside the words that mean it in any tracker. */
    List<String> usualDoneStates();

    /** Whether this is an element of the tracker's JSON export. */
    default boolean wrote(JsonNode issue) {
        return false;
    }

    /** One element of a JSON export, or nothing if it is not an issue. */
    default Optional<Issue> exported(JsonNode issue, Map<Role, String> chosen) {
        throw new InvalidInputException("", "only this tracker's CSV can be read");
    }

    /** The fields that {@link #exported} reads, going by the export's first element. */
    default Map<Role, String> fields(JsonNode first) {
        return Map.of();
    }

    /** Counts at which the tracker, or its usual client, stops an export without saying so. */
    default List<Integer> usualCaps(boolean json) {
        return List.of();
    }

    /**
     * What a webhook reports. Nothing for a ping or an event of another kind.
     *
     * @param now stands in for the time of a change that has none of its own
     */
    default List<Notice> notices(
            JsonNode payload, Function<String, @Nullable String> headers, Map<Role, String> chosen, Instant now) {
        return List.of();
    }
}
