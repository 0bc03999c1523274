package dev.cocomo.formats.tracker;

import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.backlog.Entry;
import dev.cocomo.model.input.InvalidInputException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The issues of one export, each once, and which of them is whose parent. */
final class Families {
    private final Map<String, Issue> byId = new LinkedHashMap<>();
    /** By key, and failing that by any other name that a child may use. */
    private final Map<String, Issue> byName = new HashMap<>();

    private Families() {}

    /** Also turns each link to an issue of the export into one by source and id. */
    static List<Issue> distinctAndLinked(List<Issue> issues, Tracker tracker, List<String> notes) {
        Families families = new Families();
        issues.forEach(issue -> families.byId.merge(
                idOf(issue.source(), issue.id()), issue, (one, other) -> later(one, other, tracker)));
        int repeated = issues.size() - families.byId.size();
        if (repeated > 0) {
            notes.add("Issues that occur again (" + repeated + ") were counted once.");
        }
        families.link(tracker);
        families.breakLoops(notes);
        families.judgeTheUnsized(tracker);
        return List.copyOf(families.byId.values());
    }

    private static String idOf(String source, String id) {
        return source.toLowerCase(Locale.ROOT) + "\n" + id;
    }

    /** Pages of a tracker's export overlap when it changes meanwhile. A table of one's own has no such excuse. */
    private static Issue later(Issue one, Issue other, Tracker tracker) {
        boolean same = Objects.equals(one.points, other.points)
                && Objects.equals(one.created, other.created)
                && Objects.equals(one.resolved, other.resolved);
        if (tracker == Tracker.TABLE && !same) {
            throw new InvalidInputException(
                    other.place, "the id " + Excerpt.of(other.id()) + " is also that of " + one.place);
        }
        Issue later = one.updated != null && other.updated != null && one.updated.isAfter(other.updated) ? one : other;
        later.parent = later.parent == null && same ? one.parent : later.parent;
        return later;
    }

    private void link(Tracker tracker) {
        // Where ids are unique across projects, a parent may be in another than its link says.
        boolean globalIds = tracker == Tracker.JIRA || tracker == Tracker.AZURE_DEVOPS;
        for (Issue issue : byId.values()) {
            Link link = issue.parent;
            if (link == null) {
                continue;
            }
            Issue parent = byId.get(idOf(link.source(), link.id()));
            if (parent == null && (globalIds || tracker == Tracker.TABLE)) {
                parent = named(link.id(), tracker, globalIds);
            }
            if (parent == null) {
                parent = named(link.key(), tracker, globalIds);
            }
            if (issue.equals(parent)) {
                issue.parent = null;
            } else if (parent != null) {
                issue.above = parent;
                issue.parent = new Link(parent.source(), parent.id(), parent.key, parent.title);
            }
        }
    }

    /** Issues that are each other's parent would cover each other's points, and count as nothing. */
    private void breakLoops(List<String> notes) {
        int loops = 0;
        for (Issue issue : byId.values()) {
            Issue ancestor = issue.above;
            for (int up = 0; up < Entry.GENERATIONS && ancestor != null && !ancestor.equals(issue); up++) {
                ancestor = ancestor.above;
            }
            if (issue.equals(ancestor)) {
                issue.above = null;
                issue.parent = null;
                loops++;
            }
        }
        if (loops > 0) {
            notes.add("Links that made an issue its own ancestor (" + loops + ") were passed over.");
        }
    }

    /** Where an export names no parents, tasks are taken to be pieces of its sized issues, if it has any. */
    private void judgeTheUnsized(Tracker tracker) {
        boolean sized = byId.values().stream().anyMatch(issue -> issue.points != null && issue.points > 0);
        for (Issue issue : byId.values()) {
            issue.weightless = tracker == Tracker.TABLE && sized && issue.points != null;
            issue.standsAlone =
                    tracker != Tracker.JIRA && issue.parent == null && (!sized || issue.said.contains(Role.PARENT));
        }
    }

    private @Nullable Issue named(String name, Tracker tracker, boolean globalIds) {
        if (byName.isEmpty()) {
            for (Issue issue : byId.values()) {
                byName.put(issue.key, issue);
                byName.put(globalIds ? issue.id() : issue.alias, issue);
            }
            if (tracker == Tracker.GITHUB) {
                byId.values().forEach(issue -> byName.putIfAbsent(issue.title, issue));
            }
        }
        return name.isEmpty() ? null : byName.get(name);
    }
}
