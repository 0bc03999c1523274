package dev.cocomo.formats.tracker;

import dev.cocomo.model.backlog.WorkItem;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes work items of one tracker's issues. For use by one thread. */
public final class Translator {
    private static final WorkItem NOTHING = WorkItem.deletion("nothing");

    private final Tracker tracker;
    private final StateRules states;
    private final Map<String, Double> sizes;
    private final @Nullable Double defaultPoints;
    private final Map<String, String> modules;
    private final @Nullable String defaultModule;

    /** {@code kept} is what the issue did not say and the stored item supplied. */
    public record Translation(WorkItem item, Set<Role> kept) {}

    public Translator(Tracker tracker, Mapping mapping) {
        this.tracker = tracker;
        states = new StateRules(tracker, mapping.states(), mapping.doneStates(), mapping.droppedStates());
        sizes = anySpelling(mapping.sizeLabels());
        defaultPoints = mapping.defaultPoints();
        modules = anySpelling(mapping.modules());
        defaultModule = mapping.defaultModule();
    }

    Translator(Tracker tracker, ExportOptions options) {
        this.tracker = tracker;
        states = new StateRules(tracker, options.states(), List.of(), List.of());
        sizes = anySpelling(options.sizeLabels());
        defaultPoints = options.defaultPoints();
        modules = Map.of();
        defaultModule = null;
    }

    /** A tracker's word for matching in any letter case. */
    public static String spelling(String word) {
        return Normalizer.normalize(word, Normalizer.Form.NFKC)
                .replace('’', '\'')
                .toLowerCase(Locale.ROOT);
    }

    /** The issue's state as the user sees it, and may correct it. */
    public String stateOf(Issue issue) {
        return states.of(issue.status).name();
    }

    public Standing standingOf(Issue issue) {
        return states.of(issue.status).standing();
    }

    StateRules.State state(Issue issue) {
        return states.of(issue.status);
    }

    /** Whether a correction under this name would apply. */
    boolean isCalled(Status status, String name) {
        return Vocabulary.of(List.of(states.of(status).name(), status.name(), status.resolution()))
                .has(name);
    }

    /**
     * Where labels or a default are how a team sizes its work, an export without points is not lacking any, and a
     * changed mapping takes effect.
     */
    public void acceptSizes(Collection<Issue> issues, Mapping mapping) {
        boolean bySetting = !mapping.namesPoints() && (tracker == Tracker.GITHUB || tracker == Tracker.JIRA);
        if (bySetting && (defaultPoints != null || issues.stream().anyMatch(issue -> labelled(issue.labels) != null))) {
            issues.forEach(issue -> issue.says(Role.POINTS, true));
        }
    }

    /**
     * @param parent the item of the issue's parent, if it has one whose id is known
     * @param stored the item so far, which keeps whatever the issue does not speak of
     */
    public Translation translate(Issue issue, String id, @Nullable String parent, @Nullable WorkItem stored) {
        WorkItem before = stored == null ? NOTHING : stored;
        Set<Role> kept = EnumSet.noneOf(Role.class);
        Standing standing = standing(issue, before, kept);
        // A link by key alone names a parent, but not the id that an earlier export may have given.
        boolean isOrphan = issue.said.contains(Role.PARENT) && issue.parent == null;
        String knownParent = parent != null || isOrphan ? parent : keep(before.parent(), Role.PARENT, kept);
        Double points = points(issue, before, kept);
        Double hours =
                issue.said.contains(Role.HOURS) ? issue.hours : keep(positive(before.hoursSpent()), Role.HOURS, kept);
        // GitLab seldom says whose task this is, and the unknown parent's size is taken to cover it.
        boolean covered = tracker == Tracker.GITLAB && issue.subtask && knownParent == null;
        WorkItem item = WorkItem.builder(id)
                .module(module(issue, before, kept))
                .points(covered ? Double.valueOf(0) : points)
                .unsized((covered || positive(points) == null) ? issue.isWorkOfItsOwn() : null)
                .done(standing == Standing.DONE)
                .dropped(standing == Standing.DROPPED ? true : null)
                .hoursSpent(hours)
                .parent(id.equals(knownParent) ? null : knownParent)
                .created(issue.created == null ? keep(before.created(), Role.CREATED, kept) : issue.created)
                .resolved(standing == Standing.DONE ? resolved(issue, before, kept) : null)
                .build();
        return new Translation(item, kept);
    }

    /** An export without resolutions shows dropped work as merely closed. */
    private Standing standing(Issue issue, WorkItem before, Set<Role> kept) {
        Standing standing = standingOf(issue);
        if (standing == Standing.DONE
                && before.isDropped()
                && !issue.said.contains(Role.RESOLUTION)
                && states.mayHideDropped(issue.status)) {
            kept.add(Role.RESOLUTION);
            return Standing.DROPPED;
        }
        return standing;
    }

    private @Nullable Double points(Issue issue, WorkItem before, Set<Role> kept) {
        Double own = issue.points == null ? labelled(issue.labels) : issue.points;
        if (own != null) {
            return own;
        }
        Double stored = positive(before.points());
        // Jira sends every custom field, so a wrongly named one is empty while another has the points.
        boolean elsewhere = issue.place.isEmpty()
                && issue.custom.keySet().stream()
                        .anyMatch(field -> Objects.equals(CustomFields.figure(issue, field), stored));
        boolean said = (issue.said.contains(Role.POINTS) && !elsewhere) || labelled(issue.formerLabels) != null;
        Double usual = issue.subtask ? null : defaultPoints;
        return said || stored == null || stored.equals(usual) ? usual : keep(stored, Role.POINTS, kept);
    }

    private @Nullable Double labelled(List<String> labels) {
        return sizes.isEmpty()
                ? null
                : labels.stream()
                        .map(label -> sizes.get(spelling(label)))
                        .filter(Objects::nonNull)
                        .max(Comparator.naturalOrder())
                        .orElse(null);
    }

    private @Nullable String module(Issue issue, WorkItem before, Set<Role> kept) {
        if (modules.isEmpty()) {
            return defaultModule == null ? before.module() : defaultModule;
        }
        if (!issue.said.contains(Role.LABELS) && modules.containsValue(before.module())) {
            return keep(before.module(), Role.LABELS, kept);
        }
        return issue.labels.stream()
                .map(label -> modules.get(spelling(label)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(defaultModule);
    }

    /** Failing all else, the last change to a finished issue is taken to be the one that finished it. */
    private static @Nullable LocalDate resolved(Issue issue, WorkItem before, Set<Role> kept) {
        if (issue.resolved != null) {
            return issue.resolved;
        }
        if (before.resolved() != null) {
            return keep(before.resolved(), Role.RESOLVED, kept);
        }
        return issue.updated == null ? null : Fields.day(issue.updated);
    }

    private static <T> @Nullable T keep(@Nullable T stored, Role role, Set<Role> kept) {
        if (stored != null) {
            kept.add(role);
        }
        return stored;
    }

    private static @Nullable Double positive(@Nullable Double figure) {
        return figure != null && figure > 0 ? figure : null;
    }

    private static <T> Map<String, T> anySpelling(Map<String, T> given) {
        Map<String, T> map = new HashMap<>();
        given.forEach((word, value) -> map.put(spelling(word), value));
        return map;
    }
}
