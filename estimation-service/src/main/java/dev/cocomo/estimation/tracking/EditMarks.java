package dev.cocomo.estimation.tracking;

import com.google.common.collect.Maps;
import dev.cocomo.model.input.InvalidInputException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** For each part of a project, the latest events that replaced it. A repeated or a late event is told by these. */
record EditMarks(Map<String, Mark> byPart) {
    static final EditMarks NONE = new EditMarks(Map.of());

    private static final int MOST_EVENTS_A_MARK = 20;

    public record Mark(Instant time, List<String> events) {}

    /** False if this event, or a later one, has already replaced the part or something that holds it. */
    boolean isNews(String part, Instant time, String event) {
        if (byPart.containsKey(part) && byPart.get(part).events().contains(event)) {
            return false;
        }
        if (byPart.entrySet().stream()
                .anyMatch(mark ->
                        part.startsWith(mark.getKey()) && mark.getValue().time().isAfter(time))) {
            return false;
        }
        if (byPart.entrySet().stream()
                .anyMatch(mark ->
                        mark.getKey().startsWith(part) && mark.getValue().time().isAfter(time))) {
            throw new InvalidInputException(
                    "time", "is before that of a change already made inside what this event replaces; send it anew");
        }
        return true;
    }

    EditMarks with(String part, Instant time, String event) {
        Map<String, Mark> marks = new HashMap<>(byPart);
        Mark earlier = marks.get(part);
        List<String> events = Stream.concat(
                        Stream.of(event), earlier == null ? Stream.empty() : earlier.events().stream())
                .limit(MOST_EVENTS_A_MARK)
                .toList();
        marks.entrySet()
                .removeIf(mark ->
                        mark.getKey().startsWith(part) && mark.getValue().time().isBefore(time));
        marks.put(part, new Mark(time, events));
        return new EditMarks(marks);
    }

    /** Format 1 took edits that were dated in the future, whose marks would hide every real one. */
    EditMarks within(Horizon horizon) {
        return new EditMarks(Map.copyOf(Maps.filterValues(byPart, mark -> !horizon.isPassedBy(mark.time()))));
    }
}
