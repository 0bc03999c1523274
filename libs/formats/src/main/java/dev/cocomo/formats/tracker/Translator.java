package dev.cocomo.formats.tracker;

import dev.cocomo.model.backlog.WorkItem;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Applies one connection's mapping to its tracker's issues. */
public final class Translator {
    private static final Comparator<String> ANY_SPELLING = Comparator.comparing(
            word -> Normalizer.normalize(word, Normalizer.Form.NFKC).replace('’', '\''), String.CASE_INSENSITIVE_ORDER);

    private final String connection;
    private final Mapping mapping;
    private final Map<String, String> projects;
    private final Map<String, String> modules;
    private final Map<String, Double> sizes;
    private final Set<String> done;
    private final Set<String> dropped;

    public Translator(String connection, Tracker tracker, Mapping mapping) {
        this.connection = connection;
        this.mapping = mapping;
        projects = anyCase(mapping.projects());
        modules = anyCase(mapping.modules());
        sizes = anyCase(mapping.sizeLabels());
        Dialect dialect = tracker.dialect();
        done = anyCase(mapping.doneStates(), dialect.usualDoneStates());
        dropped = anyCase(mapping.droppedStates(), dialect.usualDroppedStates());
    }

    /** Our project for one of the tracker's. */
    public Optional<String> project(String source) {
        return Optional.ofNullable(projects.get(source));
    }

    /** What the id of every item from this source starts with, so that a resync can find them and no others. */
    public String prefix(String source) {
        return connection + ":" + source.toLowerCase(Locale.ROOT).replace(":", "%3A") + ":";
    }

    /** Whether the issue is neither done nor dropped. */
    public boolean isOpen(Issue issue) {
        return issue.states().stream().noneMatch(state -> done.contains(state) || dropped.contains(state));
    }

    public WorkItem item(String source, Issue issue, boolean gone) {
        String id = prefix(source) + issue.id();
        if (gone || issue.states().stream().anyMatch(dropped::contains)) {
            return WorkItem.deletion(id);
        }
        Double points = Optional.ofNullable(issue.points())
                .or(() -> issue.labels().stream()
                        .map(sizes::get)
                        .filter(Objects::nonNull)
                        .max(Comparator.naturalOrder()))
                .orElse(issue.subtask() ? null : mapping.defaultPoints());
        String module = issue.labels().stream()
                .map(modules::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(mapping.defaultModule());
        return WorkItem.builder(id)
                .module(module)
                .points(points)
                .done(issue.states().stream().anyMatch(done::contains))
                .hoursSpent(issue.hoursSpent())
                .deleted(false)
                .parent(issue.parent() == null ? null : prefix(source) + issue.parent())
                .unsized(points == null ? !issue.subtask() : null)
                .build();
    }

    private static <T> Map<String, T> anyCase(Map<String, T> given) {
        Map<String, T> map = new TreeMap<>(ANY_SPELLING);
        map.putAll(given);
        return map;
    }

    private static Set<String> anyCase(List<String> given, List<String> usual) {
        Set<String> set = new TreeSet<>(ANY_SPELLING);
        set.addAll(given.isEmpty() ? usual : given);
        return set;
    }
}
