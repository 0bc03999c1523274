package dev.cocomo.formats.tracker;

import static dev.cocomo.formats.tracker.Vocabulary.DONE;
import static dev.cocomo.formats.tracker.Vocabulary.DROPPED;
import static dev.cocomo.formats.tracker.Vocabulary.GIVEN_UP;
import static dev.cocomo.formats.tracker.Vocabulary.OPEN;
import static dev.cocomo.formats.tracker.Vocabulary.REJECTED;
import static dev.cocomo.formats.tracker.Vocabulary.UNRESOLVED;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Decides whether an issue is open, done or dropped. The state comes first: a reopened issue often keeps its old
 * resolution, which therefore only tells done from dropped, or stands in for a state that is not known.
 */
final class StateRules {
    private static final String NO_STATE = "No state";

    private final Vocabulary usuallyDone;
    private final Map<String, Standing> corrections = new HashMap<>();
    private final Vocabulary onlyDone;
    private final Vocabulary onlyDropped;
    private final Map<Status, State> known = new HashMap<>();

    /** {@code name} is what the user sees, and may correct. */
    record State(String name, Standing standing) {}

    /**
     * @param corrections states, or resolutions, that stand otherwise than they usually do
     * @param onlyDone replaces the usual rule unless it is empty, as does {@code onlyDropped}
     */
    StateRules(Tracker tracker, Map<String, Standing> corrections, List<String> onlyDone, List<String> onlyDropped) {
        usuallyDone = Vocabulary.of(tracker.dialect().usualDoneStates());
        corrections.forEach((name, standing) -> this.corrections.put(Vocabulary.key(name), standing));
        this.onlyDone = Vocabulary.of(onlyDone);
        this.onlyDropped = Vocabulary.of(onlyDropped);
    }

    State of(Status status) {
        return known.computeIfAbsent(status, this::decide);
    }

    /** Whether a resolution could have made this state a dropped one, and the user has not said what it is. */
    boolean mayHideDropped(Status status) {
        return !corrections.containsKey(Vocabulary.key(status.name())) && onlyDropped.isEmpty();
    }

    private State decide(Status status) {
        String resolution = isOpen(status) || UNRESOLVED.has(status.resolution()) ? "" : status.resolution();
        boolean telling = !resolution.isEmpty()
                && !isDoneWord(resolution)
                && !Vocabulary.key(resolution).equals(Vocabulary.key(status.name()));
        String plain = status.name().isEmpty() ? NO_STATE : status.name();
        String name = telling ? plain + " (" + resolution + ")" : plain;
        Standing corrected = corrections.get(Vocabulary.key(name));
        if (corrected != null) {
            return new State(name, corrected);
        }
        Standing ofState = corrections.get(Vocabulary.key(plain));
        if (ofState != null && ofState != Standing.DONE) {
            return new State(name, ofState);
        }
        Standing ofResolution = corrections.get(Vocabulary.key(resolution));
        return new State(name, telling && ofResolution != null ? ofResolution : usual(status, resolution));
    }

    private Standing usual(Status status, String resolution) {
        List<String> words = new ArrayList<>(List.of(status.name(), status.category(), resolution));
        words.addAll(status.others());
        boolean dropped = onlyDropped.isEmpty()
                ? isDropped(status, resolution) && !onlyDone.has(status.name())
                : words.stream().anyMatch(onlyDropped::has);
        if (dropped) {
            return Standing.DROPPED;
        }
        boolean done = onlyDone.isEmpty()
                ? isClosed(status, resolution)
                : words.stream().anyMatch(onlyDone::has);
        return done ? Standing.DONE : Standing.OPEN;
    }

    private boolean isOpen(Status status) {
        return !usuallyDone.has(status.name())
                && !DONE.has(status.category())
                && (OPEN.has(status.category()) || OPEN.has(status.name()));
    }

    private boolean isClosed(Status status, String resolution) {
        return !isOpen(status)
                && (isDoneWord(status.name())
                        || DONE.has(status.category())
                        || !resolution.isEmpty()
                        || status.dated());
    }

    private boolean isDropped(Status status, String resolution) {
        return DROPPED.has(status.name())
                || DROPPED.has(status.category())
                || (REJECTED.has(status.name()) && !isOpen(status))
                || givesUp(resolution);
    }

    static boolean givesUp(String resolution) {
        return DROPPED.has(resolution) || REJECTED.has(resolution) || GIVEN_UP.has(resolution);
    }

    private boolean isDoneWord(String word) {
        return usuallyDone.has(word) || DONE.has(word);
    }
}
