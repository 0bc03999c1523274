package dev.cocomo.formats.tracker;

import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.backlog.WorkItem;
import dev.cocomo.model.forecast.BacklogForecast;
import dev.cocomo.model.forecast.Experience;
import dev.cocomo.model.input.InvalidInputException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The work items of an export of which nothing else is known, and how they were read. */
public final class ExportedBacklog {
    private static final int PARENTS_SHOWN = 20;
    private static final int MOST_STATES = 200;

    private final IssueExport export;
    private final ExportOptions options;
    private final Translator translator;
    private final List<Issue> issues;
    private final List<WorkItem> items;

    public ExportedBacklog(byte[] bytes, ExportOptions options) {
        this.options = options;
        export = IssueExport.read(bytes, options);
        if (!export.dateProblems().isEmpty()) {
            throw IssueExport.refusal(export.dateProblems());
        }
        export.shortfall().filter(unused -> !options.partial()).ifPresent(reason -> {
            throw new InvalidInputException("", reason + "; send it whole, or set the partial option");
        });
        if (export.issues().isEmpty()) {
            throw new InvalidInputException("", "the export has no issues");
        }
        requireChosenPoints();
        translator = new Translator(export.format().tracker(), options);
        List<Issue> selected = export.issues();
        for (Map.Entry<Scope, List<String>> limit : options.scope().entrySet()) {
            selected = limit.getKey().select(selected, limit.getValue());
        }
        issues = selected;
        items = translate();
    }

    /** In the order of the file. */
    public List<WorkItem> items() {
        return items;
    }

    /** The issue of each item, in the same order. */
    public List<Issue> issues() {
        return issues;
    }

    /** The items of each of the tracker's projects. The name is empty if the export does not give one. */
    public Map<String, List<WorkItem>> itemsBySource() {
        Map<String, List<WorkItem>> bySource = new LinkedHashMap<>();
        for (int i = 0; i < issues.size(); i++) {
            bySource.computeIfAbsent(issues.get(i).source(), unused -> new ArrayList<>())
                    .add(items.get(i));
        }
        return bySource;
    }

    /** The forecast as the items stood at the end of a day. */
    public ExportForecast forecast(LocalDate asOf, @Nullable LocalDate start, Experience experience) {
        BacklogForecast forecast = BacklogForecast.of(items, asOf, start, experience);
        return new ExportForecast(forecast, reading(forecast));
    }

    private Reading reading(BacklogForecast forecast) {
        List<String> missing = issues.stream()
                .filter(issue -> issue.above == null)
                .map(Issue::parent)
                .filter(Objects::nonNull)
                .map(Link::name)
                .distinct()
                .toList();
        Format format = export.format();
        return new Reading(
                format.tracker(),
                format.json(),
                export.issues().size(),
                issues.size(),
                format.taken(),
                format.available(),
                states(),
                forecast.unsizedItems(),
                forecast.itemsDone() == 0 ? null : forecast.percentLogged(),
                missing.size(),
                missing.stream().limit(PARENTS_SHOWN).toList(),
                Scope.choices(export.issues()),
                notes());
    }

    /** A table's missing column is refused when it is looked for; a JSON field shows only once all issues are read. */
    private void requireChosenPoints() {
        String field = options.columns().getOrDefault(Role.POINTS, "");
        if (!field.isEmpty() && !export.format().taken().containsKey(Role.POINTS)) {
            List<String> others = export.numberFields();
            throw new InvalidInputException(
                    "column",
                    "no issue has the field " + Excerpt.of(field)
                            + (others.isEmpty() ? "" : "; there are numbers in " + String.join(", ", others)));
        }
    }

    private List<WorkItem> translate() {
        Map<String, String> prefixes = new HashMap<>();
        UnaryOperator<String> prefix =
                source -> prefixes.computeIfAbsent(source, name -> ItemIds.prefix(ItemIds.FILE, name));
        Map<String, WorkItem> byId = new LinkedHashMap<>();
        for (Issue issue : issues) {
            String id = prefix.apply(issue.source()) + issue.id();
            Link link = issue.parent;
            String parent = (link == null || link.id().isEmpty()) ? null : prefix.apply(link.source()) + link.id();
            byId.put(
                    id,
                    IssueExport.at(
                            issue,
                            () -> translator.translate(issue, id, parent, null).item()));
        }
        return List.copyOf(byId.values());
    }

    /** One name stands in two ways where only a date or a category tells them apart. */
    private List<Reading.State> states() {
        Map<StateRules.State, Integer> counts = new HashMap<>();
        issues.forEach(issue -> counts.merge(translator.state(issue), 1, Integer::sum));
        return counts.entrySet().stream()
                .map(each -> new Reading.State(
                        each.getKey().name(), each.getValue(), each.getKey().standing()))
                .sorted(Comparator.comparing(Reading.State::issues)
                        .reversed()
                        .thenComparing(Reading.State::name)
                        .thenComparing(Reading.State::standing))
                .limit(MOST_STATES)
                .toList();
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>(export.notes());
        export.shortfall().ifPresent(reason -> notes.add("This is a part of the backlog: " + reason + "."));
        export.suspicion().ifPresent(reason -> notes.add("The " + reason + ". Check that it is whole."));
        long sources = issues.stream()
                .map(Issue::source)
                .filter(source -> !source.isEmpty())
                .distinct()
                .count();
        if (sources > 1) {
            notes.add("The issues of " + sources + " projects are taken together. The source option picks one.");
        }
        long byLastChange = IntStream.range(0, issues.size())
                .filter(i -> items.get(i).resolved() != null && issues.get(i).resolved == null)
                .count();
        if (byLastChange > 0) {
            notes.add(
                    "Finished issues without a resolved date (" + byLastChange + ") were dated by their last change.");
        }
        if (!options.states().isEmpty()) {
            Set<Status> statuses =
                    export.issues().stream().map(issue -> issue.status).collect(Collectors.toSet());
            options.states().keySet().stream()
                    .filter(name -> statuses.stream().noneMatch(status -> translator.isCalled(status, name)))
                    .forEach(name -> notes.add("No issue has the state " + Excerpt.of(name) + "."));
        }
        return notes;
    }
}
