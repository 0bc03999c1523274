package dev.cocomo.formats.tracker;

import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.backlog.Entry;
import dev.cocomo.model.input.InvalidInputException;
import java.util.ArrayList;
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

    private final Map<Issue, Issue> parents = new HashMap<>();

    private Families() {}

    /** Also turns each link to an issue of the export into one by source and id. */
    static Families of(List<Issue> issues, Tracker tracker, List<String> notes) {
        Families families = new Families();
        issues.forEach(issue -> families.byId.merge(
                idOf(issue.source(), issue.id()), issue, (one, other) -> later(one, other, tracker)));
        int repeated = issues.size() - families.byId.size();
        if (repeated > 0) {
            notes.add("Issues that occur again (" + repeated + ") were counted once.");
        }
        if (issues.stream().anyMatch(issue -> issue.parent != null)) {
            families.link(tracker);
        }
        return families;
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
            byName.put(issue.key, issue);
            byName.put(globalIds ? issue.id() : issue.alias, issue);
        }
        if (tracker == Tracker.GITHUB) {
            byId.values().forEach(issue -> byName.putIfAbsent(issue.title, issue));
        }
        byName.remove("");
        for (Issue issue : byId.values()) {
            Link link = issue.parent;
            Issue parent = link == null ? null : find(link, globalIds || tracker == Tracker.TABLE);
            if (parent != null && parent.equals(issue)) {
                issue.parent = null;
            } else if (parent != null) {
                parents.put(issue, parent);
                issue.parent = new Link(parent.source(), parent.id(), parent.key, parent.title);
            }
        }
    }

    private @Nullable Issue find(Link link, boolean idMayBeName) {
        Issue parent = byId.get(idOf(link.source(), link.id()));
        if (parent == null && idMayBeName) {
            parent = byName.get(link.id());
        }
        return parent == null ? byName.get(link.key()) : parent;
    }

    List<Issue> issues() {
        return List.copyOf(byId.values());
    }

    @Nullable
    Issue parentOf(Issue issue) {
        return parents.get(issue);
    }

    /** The links from an issue upwards. The last may lead out of the export. */
    List<Link> ancestry(Issue issue) {
        List<Link> links = new ArrayList<>();
        for (Issue at = issue; at != null && at.parent != null && links.size() < Entry.GENERATIONS; at = parentOf(at)) {
            links.add(at.parent);
        }
        return links;
    }
}
