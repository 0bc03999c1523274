package dev.cocomo.formats.tracker;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.formats.table.Row;
import dev.cocomo.formats.table.Table;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How one tracker describes its issues. {@code pointsField} is the connection's, or null for the usual one. */
public interface Dialect {
    /**
     * What a webhook reports. Nothing for a ping or an event of another kind.
     *
     * @param now stands in for the time of a deletion that has none of its own
     */
    List<Notice> notices(
            JsonNode payload, Function<String, @Nullable String> headers, @Nullable String pointsField, Instant now);

    /** One element of a JSON export, or nothing if it is not an issue. */
    Optional<Issue> exported(JsonNode issue, @Nullable String pointsField);

    /** A reader for the rows of a CSV export. Throws if the table lacks the columns it needs. */
    Function<Row, Issue> rows(Table table, @Nullable String pointsColumn);

    List<String> usualDoneStates();

    /** States of work that will not be done, which leaves the scope. */
    List<String> usualDroppedStates();
}
