package dev.cocomo.estimation.tracking;

import com.google.common.collect.Streams;
import dev.cocomo.events.Change;
import dev.cocomo.events.ProjectState;
import dev.cocomo.formats.tracker.ExportForecast;
import dev.cocomo.formats.tracker.ExportOptions;
import dev.cocomo.formats.tracker.ExportedBacklog;
import dev.cocomo.formats.tracker.ItemIds;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.model.backlog.WorkItem;
import dev.cocomo.model.forecast.Experience;
import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.InvalidInputException;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Backlogs that arrive as one export, with no connection. {@code options} are named as a request's parameters are. */
@Singleton
public final class FileBacklogs {
    private final Filings filings;
    private final Backlogs backlogs;
    private final TrackedSizes sizes;
    private final Clock clock;

    FileBacklogs(Filings filings, Backlogs backlogs, TrackedSizes sizes, Clock clock) {
        this.filings = filings;
        this.backlogs = backlogs;
        this.sizes = sizes;
        this.clock = clock;
    }

    /** Uses nothing that is stored, and stores nothing. */
    public ExportForecast forecast(byte[] export, Map<String, List<String>> options) {
        LocalDate asOf = date(options, "asOf");
        LocalDate start = date(options, "startDate");
        return read(export, options)
                .forecast(
                        asOf == null ? LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC) : asOf,
                        start,
                        Experience.NONE);
    }

    /**
     * Loads an export into a new project, and returns that project's id.
     *
     * @param create makes the project; called only once the export is known to be sound
     */
    public String load(
            byte[] export,
            Map<String, List<String>> options,
            String module,
            Supplier<ProjectState> create,
            Change change) {
        ExportedBacklog exported = read(export, options);
        List<WorkItem> items = exported.items();
        items.forEach(Horizon.of(clock)::check);
        if (items.stream().filter(item -> !item.isDropped()).count() > Backlogs.MAX_ITEMS) {
            throw RefusedException.tooLarge("A project may have 50,000 live items at most; limit the scope");
        }
        BacklogId backlog = BacklogId.of(create.get());
        filings.use(
                backlog,
                items.stream()
                        .flatMap(item -> ItemIds.prefixOf(item.id()).stream())
                        .distinct()
                        .toList());
        backlogs.applyInParts(
                backlog,
                Streams.zip(
                                items.stream(),
                                exported.issues().stream(),
                                (item, issue) ->
                                        timed(item.toBuilder().module(module).build(), issue.updated(), change.at()))
                        .toList());
        sizes.carry(backlog, new Change(change.by(), change.at(), Change.Cause.TRACKER, change.summary()));
        return backlog.project();
    }

    /** With the tracker's own time of change, as a {@link ResyncPlan} gives it, so that later news is told from older. */
    private static ItemChange timed(WorkItem item, @Nullable Instant updated, Instant now) {
        return updated == null
                ? new ItemChange(item, now, reason -> {})
                : new ItemChange(item.withSequence(1), updated.isAfter(now) ? now : updated, reason -> {});
    }

    public static @Nullable LocalDate date(Map<String, List<String>> options, String name) {
        String text = String.join("", options.getOrDefault(name, List.of())).strip();
        try {
            LocalDate date = text.isEmpty() ? null : LocalDate.parse(text);
            new Checks().date(name, date).done();
            return date;
        } catch (DateTimeException e) {
            throw new InvalidInputException(name, "must be a date such as 2027-01-31");
        }
    }

    private static ExportedBacklog read(byte[] export, Map<String, List<String>> options) {
        return new ExportedBacklog(export, ExportOptions.from(options));
    }
}
