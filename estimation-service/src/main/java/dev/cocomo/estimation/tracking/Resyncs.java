package dev.cocomo.estimation.tracking;

import dev.cocomo.estimation.project.Projects;
import dev.cocomo.events.Change;
import dev.cocomo.formats.table.TableOptions;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.formats.tracker.Issue;
import dev.cocomo.formats.tracker.IssueExport;
import dev.cocomo.formats.tracker.Mapping;
import dev.cocomo.formats.tracker.Translator;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.Store;
import dev.cocomo.model.backlog.WorkItem;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Problem;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Brings a backlog into line with its tracker's export, for a first load or after lost webhooks. */
@Singleton
public final class Resyncs {
    public static final int MAX_BYTES = 64 << 20;

    private static final int STATES_SHOWN = 20;
    private static final int PROBLEMS_SHOWN = 100;
    /** An export that lacks more than this many live items, and most of them, is probably a filtered one. */
    private static final int HARMLESS_REMOVALS = 10;

    private final Connections connections;
    private final Projects projects;
    private final Backlogs backlogs;
    private final TrackedSizes sizes;
    private final Documents<Latest> latest;

    /**
     * @param source which of the tracker's projects the export is of; needed if the connection maps several
     * @param exportedAt when the export was made, so that webhooks since then stand; now if absent
     * @param partial the export is a part of the backlog, so what it lacks is kept
     * @param force remove what the export lacks, however much that is
     */
    public record Scope(@Nullable String source, @Nullable Instant exportedAt, boolean partial, boolean force) {}

    /** {@code skipped} counts the issues of other sources; {@code removed} the items that the export no longer has. */
    public record Result(
            String project,
            long revision,
            int read,
            int removed,
            int skipped,
            int items,
            double points,
            List<String> notes) {}

    public record Latest(Instant at, String by, Result result) {}

    Resyncs(Store store, Connections connections, Projects projects, Backlogs backlogs, TrackedSizes sizes) {
        this.latest = store.open(Service.ESTIMATION, "tracker-resyncs", Latest.class);
        this.connections = connections;
        this.projects = projects;
        this.backlogs = backlogs;
        this.sizes = sizes;
    }

    /** Changes nothing if any issue cannot be read. If it is interrupted, sending the export again completes it. */
    public Result resync(String connectionId, byte[] bytes, Scope scope, TableOptions options, Change by) {
        Connection connection = connections.get(connectionId);
        Translator translator = connection.translator();
        String source = source(scope, connection.mapping());
        BacklogId backlog = BacklogId.of(projects.get(translator.project(source).orElseThrow()));
        Instant time = Objects.requireNonNullElse(scope.exportedAt(), by.at());
        if (time.isAfter(by.at().plus(Duration.ofMinutes(5)))) {
            throw new InvalidInputException(
                    "exportedAt", "is in the future, which would block every webhook until then");
        }
        IssueExport export = connection.read(bytes, options);
        Map<String, WorkItem> items = items(export, source, translator);
        List<Backlogs.TimedItem> live =
                backlogs.items(backlog, translator.prefix(source), null).toList();
        List<WorkItem> removals = live.stream()
                .filter(old -> !scope.partial()
                        && !items.containsKey(old.item().id())
                        && !old.time().isAfter(time))
                .map(old -> WorkItem.deletion(old.item().id()))
                .toList();
        requireWhole(export, scope, removals.size(), live.size());
        long replaced = removals.size()
                + live.stream()
                        .filter(old -> items.containsKey(old.item().id()))
                        .count();
        long arriving =
                items.values().stream().filter(item -> !item.isDeletion()).count();
        if (backlogs.totals(backlog).items() - replaced + arriving > Backlogs.MAX_ITEMS) {
            throw RefusedException.tooLarge("A project may have 50,000 live items at most");
        }
        List<String> notes = new ArrayList<>(export.notes());
        notes.addAll(doubts(export, source, translator, items.values()));
        apply(backlog, Stream.concat(removals.stream(), items.values().stream()), time, notes);
        long revision = sizes.carry(backlog, new Change(by.by(), by.at(), Change.Cause.TRACKER, by.summary()))
                .revision();
        var totals = backlogs.totals(backlog);
        int skipped = (int) export.issues().values().stream()
                .filter(issue -> !isOf(issue, source))
                .count();
        Result result = new Result(
                backlog.project(),
                revision,
                items.size(),
                removals.size(),
                skipped,
                totals.items(),
                totals.points(),
                notes);
        latest.update(connectionId, earlier -> new Latest(by.at(), by.by(), result));
        return result;
    }

    /** The connection's last resync that was carried out. */
    public Optional<Latest> latest(String connectionId) {
        return latest.value(connections.get(connectionId).id());
    }

    /** What a mistake in the mapping would look like. */
    private static List<String> doubts(
            IssueExport export, String source, Translator translator, Collection<WorkItem> items) {
        List<String> notes = new ArrayList<>();
        List<WorkItem> sized =
                items.stream().filter(item -> item.points() != null).toList();
        if (sized.isEmpty()) {
            notes.add("No issue has points. Check the connection's pointsField, pointsColumn and sizeLabels.");
        }
        long homeless = sized.stream().filter(item -> item.module() == null).count();
        if (homeless > 0) {
            notes.add("No module is mapped for " + homeless + " of the " + sized.size()
                    + " issues with points, so those add no lines.");
        }
        String open = export.issues().values().stream()
                .filter(issue -> isOf(issue, source) && translator.isOpen(issue))
                .flatMap(issue -> issue.states().stream().limit(1))
                .distinct()
                .limit(STATES_SHOWN)
                .map(Excerpt::of)
                .collect(Collectors.joining(", "));
        if (!open.isEmpty()) {
            notes.add("These states count as not done: " + open + ".");
        }
        return notes;
    }

    private static String source(Scope scope, Mapping mapping) {
        Set<String> sources = mapping.projects().keySet();
        return sources.stream()
                .filter(source ->
                        scope.source() == null ? sources.size() == 1 : source.equalsIgnoreCase(scope.source()))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("source", "must be one of " + String.join(", ", sources)));
    }

    private static boolean isOf(Issue issue, String source) {
        return issue.source().isEmpty() || issue.source().equalsIgnoreCase(source);
    }

    private static Map<String, WorkItem> items(IssueExport export, String source, Translator translator) {
        Map<String, WorkItem> items = new LinkedHashMap<>();
        List<Problem> problems = new ArrayList<>(export.problems());
        export.issues().forEach((place, issue) -> {
            try {
                if (isOf(issue, source)) {
                    WorkItem item = translator.item(source, issue, false);
                    items.put(item.id(), item);
                }
            } catch (InvalidInputException e) {
                problems.add(new Problem(place, String.valueOf(e.getMessage())));
            }
        });
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems.subList(0, Math.min(PROBLEMS_SHOWN, problems.size())));
        }
        if (items.isEmpty()) {
            throw new InvalidInputException("", "the export has no issues of " + source);
        }
        return items;
    }

    private static void requireWhole(IssueExport export, Scope scope, int removals, int live) {
        if (scope.partial() || scope.force()) {
            return;
        }
        if (export.isCutShort()) {
            throw new InvalidInputException(
                    "", "the export says that it has more pages; send them all, or set partial=true");
        }
        if (removals > HARMLESS_REMOVALS && removals * 2 > live) {
            throw RefusedException.conflict("The export lacks " + removals + " of the " + live
                    + " live items. Set partial=true to keep them, or force=true to remove them.");
        }
    }

    /** Deletions go first, so that the limit on items is not passed on the way. */
    private void apply(BacklogId backlog, Stream<WorkItem> items, Instant time, List<String> notes) {
        Set<String> refusals = new TreeSet<>();
        List<ItemChange> changes = items.sorted(Comparator.comparing(item -> !item.isDeletion()))
                .map(item -> new ItemChange(item, time, refusals::add))
                .toList();
        backlogs.applyInParts(backlog, changes);
        refusals.forEach(reason -> notes.add("Some issues were not taken. " + reason));
    }
}
