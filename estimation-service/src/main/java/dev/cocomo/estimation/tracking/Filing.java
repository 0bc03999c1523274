package dev.cocomo.estimation.tracking;

import dev.cocomo.estimation.tracking.Backlogs.TimedItem;
import dev.cocomo.formats.tracker.Issue;
import dev.cocomo.formats.tracker.ItemIds;
import dev.cocomo.formats.tracker.Link;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Where one source's issues are in a backlog. An item keeps the id under which it first arrived, so the same issue from
 * another connection, a renamed repository or a file finds it there and does not count twice.
 *
 * @param connection the name under which new issues are filed
 * @param sure prefixes that hold this source's issues, that of new ones first
 * @param doubtful prefixes that may hold them: of a source that is no longer mapped, or of a file that named none
 */
record Filing(String connection, String source, List<String> sure, List<String> doubtful) {

    String newId(String issue) {
        return sure.get(0) + issue;
    }

    /** The id for a parent that is not stored, if the link gives enough for one. */
    Optional<String> newId(Link parent) {
        String prefix = ItemIds.prefix(connection, parent.source().isEmpty() ? source : parent.source());
        return parent.id().isEmpty() ? Optional.empty() : Optional.of(prefix + parent.id());
    }

    boolean covers(Link parent) {
        return parent.source().isEmpty() || parent.source().equalsIgnoreCase(source);
    }

    List<String> all() {
        return Stream.concat(sure.stream(), doubtful.stream()).toList();
    }

    /** What is stored under one prefix for an issue. A file may have had only its key. */
    static Optional<TimedItem> under(
            String prefix, String id, String key, Function<String, Optional<TimedItem>> stored) {
        return stored.apply(prefix + id)
                .or(() -> key.isEmpty() || key.equals(id) ? Optional.empty() : stored.apply(prefix + key));
    }

    /** Issues of different sources share numbers, but seldom the day of their creation, give or take a time zone. */
    static boolean mayBe(Issue issue, TimedItem stored) {
        LocalDate created = issue.created();
        LocalDate known = stored.item().created();
        if (created == null) {
            return true;
        }
        return known == null
                ? !created.isAfter(LocalDate.ofInstant(stored.time(), ZoneOffset.UTC))
                : Math.abs(known.toEpochDay() - created.toEpochDay()) <= 1;
    }
}
