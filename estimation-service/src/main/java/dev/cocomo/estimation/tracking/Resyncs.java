package dev.cocomo.estimation.tracking;

import dev.cocomo.estimation.project.Projects;
import dev.cocomo.estimation.tracking.Backlogs.TimedItem;
import dev.cocomo.events.Change;
import dev.cocomo.formats.table.TableOptions;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.formats.tracker.Issue;
import dev.cocomo.formats.tracker.IssueExport;
import dev.cocomo.formats.tracker.Mapping;
import dev.cocomo.formats.tracker.Standing;
import dev.cocomo.formats.tracker.Translator;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.Store;
import dev.cocomo.model.backlog.WorkItem;
import dev.cocomo.model.input.InvalidInputException;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Brings a backlog into line with its tracker's export, for a first load or after lost webhooks. */
@Startup
@Singleton
public final class Resyncs {
    public static final int MAX_BYTES = IssueExport.MAX_BYTES;

    private static final int STATES_SHOWN = 20;
    private static final int REFUSALS_SHOWN = 5;
    /** An export that lacks more than this many live items, and most of them, is probably a filtered one. */
    private static final int HARMLESS_REMOVALS = 10;

    private final Connections connections;
    private final Projects projects;
    private final Filings filings;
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

    Resyncs(
            Store store,
            Connections connections,
            Projects projects,
            Filings filings,
            Backlogs backlogs,
            TrackedSizes sizes) {
        this.latest = store.open(Service.ESTIMATION, "tracker-resyncs", Latest.class);
        this.connections = connections;
        this.projects = projects;
        this.filings = filings;
        this.backlogs = backlogs;
        this.sizes = sizes;
    }

    /** Changes nothing if any issue cannot be read. If it is interrupted, sending the export again completes it. */
    public Result resync(String connectionId, byte[] bytes, Scope scope, TableOptions options, Change by) {
        Connection connection = connections.get(connectionId);
        Translator translator = connection.translator();
        String source = source(scope, connection.mapping());
        BacklogId backlog = BacklogId.of(projects.get(connection.project(source).orElseThrow()));
        String project = backlog.project();
        Instant time = Objects.requireNonNullElse(scope.exportedAt(), by.at());
        if (time.isAfter(by.at().plus(Duration.ofMinutes(5)))) {
            throw new InvalidInputException(
                    "exportedAt", "is in the future, which would block every webhook until then");
        }
        IssueExport export = connection.read(bytes, options);
        List<Issue> issues = issuesOf(export, source, connection.sourcesOf(project));
        translator.acceptSizes(issues, connection.mapping());
        Filing filing = filings.of(connection, source, backlog);
        ResyncPlan plan = new ResyncPlan(
                export, issues, translator, filing, prefix -> backlogs.items(backlog, prefix, null), scope, time);
        requireWhole(export, scope, plan);
        if (backlogs.totals(backlog).items() + plan.growth() > Backlogs.MAX_ITEMS) {
            throw RefusedException.tooLarge("A project may have 50,000 live items at most");
        }
        List<String> notes = new ArrayList<>(export.notes());
        notes.addAll(doubts(export, issues, translator, plan.items()));
        notes.addAll(plan.notes());
        Set<String> refusals = new TreeSet<>();
        apply(backlog, plan.changes(), refusals);
        apply(backlog, plan.revivals(), refusals);
        refusals.stream().limit(REFUSALS_SHOWN).forEach(notes::add);
        if (refusals.size() > REFUSALS_SHOWN) {
            notes.add("In all, " + refusals.size() + " issues were not taken.");
        }
        long revision = sizes.carry(backlog, new Change(by.by(), by.at(), Change.Cause.TRACKER, by.summary()))
                .revision();
        var totals = backlogs.totals(backlog);
        int skipped = export.issues().size() - issues.size();
        Result result = new Result(
                project, revision, issues.size(), plan.removals(), skipped, totals.items(), totals.points(), notes);
        latest.update(connectionId, earlier -> new Latest(by.at(), by.by(), result));
        return result;
    }

    /** The connection's last resync that was carried out. */
    public Optional<Latest> latest(String connectionId) {
        return latest.value(connections.get(connectionId).id());
    }

    /** What a mistake in the mapping, or in making the export, would look like. */
    private static List<String> doubts(
            IssueExport export, List<Issue> issues, Translator translator, Collection<WorkItem> items) {
        List<String> notes = new ArrayList<>();
        export.suspicion().ifPresent(reason -> notes.add("The " + reason + ". Check that it is whole."));
        export.dateProblems().stream()
                .findFirst()
                .ifPresent(problem -> notes.add("Some dates were not read: " + problem + "."));
        List<WorkItem> sized = items.stream()
                .filter(item -> item.points() != null && !item.isDropped())
                .toList();
        if (sized.isEmpty()) {
            notes.add("No issue has points. Check the connection's pointsField, pointsColumn and sizeLabels."
                    + (export.numberFields().isEmpty()
                            ? ""
                            : " There are numbers in " + String.join(", ", export.numberFields()) + "."));
        }
        long homeless = sized.stream().filter(item -> item.module() == null).count();
        if (homeless > 0) {
            notes.add("No module is mapped for " + homeless + " of the " + sized.size()
                    + " issues with points, so those add no lines.");
        }
        String open = issues.stream()
                .filter(issue -> translator.standingOf(issue) == Standing.OPEN)
                .map(translator::stateOf)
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

    /** Where only some issues lack a source, as a board's drafts do, they go with the first of the project's. */
    private static List<Issue> issuesOf(IssueExport export, String source, List<String> sourcesOfProject) {
        boolean takesHomeless = sourcesOfProject.get(0).equals(source)
                || export.issues().stream().allMatch(issue -> issue.source().isEmpty());
        List<Issue> issues = export.issues().stream()
                .filter(issue -> issue.source().isEmpty()
                        ? takesHomeless
                        : issue.source().equalsIgnoreCase(source))
                .toList();
        if (issues.isEmpty()) {
            throw new InvalidInputException("", "the export has no issues of " + source);
        }
        return issues;
    }

    private static void requireWhole(IssueExport export, Scope scope, ResyncPlan plan) {
        if (scope.partial() || scope.force()) {
            return;
        }
        export.shortfall().ifPresent(reason -> {
            throw new InvalidInputException("", reason + "; send it whole, or set partial=true");
        });
        String choice = " Set partial=true to keep them, or force=true to remove them.";
        int removals = plan.removals();
        if (removals > HARMLESS_REMOVALS && removals * 2 > plan.storedItems()) {
            throw RefusedException.conflict(
                    "The export lacks " + removals + " of the " + plan.storedItems() + " live items." + choice);
        }
        export.suspicion().filter(unused -> removals > 0).ifPresent(reason -> {
            throw RefusedException.conflict("The " + reason + ", and it lacks " + removals + " of the items." + choice);
        });
    }

    private void apply(BacklogId backlog, List<TimedItem> states, Set<String> refusals) {
        backlogs.applyInParts(
                backlog,
                states.stream()
                        .map(state -> new ItemChange(
                                state.item(),
                                state.time(),
                                reason -> refusals.add(state.item().id() + " was not taken: " + reason + ".")))
                        .toList());
    }
}
