package dev.cocomo.formats.tracker;

import dev.cocomo.formats.table.TableOptions;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Problem;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The issues in a tracker's own export, in CSV, XLSX or JSON. One that cannot be read refuses the whole. */
public final class IssueExport {
    public static final int MAX_BYTES = 64 << 20;

    private static final int PROBLEMS_SHOWN = 100;

    private final Format format;
    private final List<Issue> issues;
    private final List<Problem> dateProblems;
    private final @Nullable String shortfall;
    private final int cap;
    private final List<String> notes;

    /** {@code cap} is the number of issues if exports usually stop there, and otherwise 0. */
    IssueExport(
            Format format,
            List<Issue> issues,
            List<Problem> dateProblems,
            @Nullable String shortfall,
            int cap,
            List<String> notes) {
        this.format = format;
        this.issues = issues;
        this.dateProblems = dateProblems;
        this.shortfall = shortfall;
        this.cap = cap;
        this.notes = notes;
    }

    /** An export for a connection, whose mapping has to find the same points in it as in the webhooks. */
    public static IssueExport read(byte[] bytes, Tracker tracker, Mapping mapping, TableOptions options) {
        ExportReader reader = new ExportReader(tracker);
        IssueExport export = ExportReader.json(bytes, options)
                .map(json -> reader.readJson(json, mapping.fields(), false))
                .orElseGet(() -> reader.readTable(bytes, options, mapping.allColumns()));
        if (tracker == Tracker.JIRA && !export.format.taken().containsKey(Role.ID)) {
            throw new InvalidInputException("", "the export has no column 'Issue id', by which webhooks name an issue");
        }
        return export;
    }

    /** An export of which nothing need be known. */
    static IssueExport read(byte[] bytes, ExportOptions options) {
        ExportReader reader = new ExportReader(options.tracker());
        Map<Role, String> chosen = options.columns();
        return ExportReader.json(bytes, options.table())
                .map(json -> reader.readJson(json, chosen, true))
                .orElseGet(() -> reader.readTable(bytes, options.table(), chosen));
    }

    /** The columns or fields that may be named for an export, even one that is refused as it stands. */
    public static List<String> columnsOf(byte[] bytes, TableOptions options) {
        return ExportReader.json(bytes, options)
                .map(json -> new ExportReader(null).numberFields(json))
                .orElseGet(() -> ExportReader.names(ExportReader.table(bytes, options, Map.of())));
    }

    static InvalidInputException refusal(List<Problem> problems) {
        return new InvalidInputException(
                problems.stream().distinct().limit(PROBLEMS_SHOWN).toList());
    }

    /** Makes something of an issue, saying where in the file that is if it cannot be done. */
    public static <T> T at(Issue issue, Supplier<T> making) {
        try {
            return making.get();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(issue.place, String.valueOf(e.getMessage()));
        }
    }

    public List<Issue> issues() {
        return issues;
    }

    public List<String> notes() {
        return notes;
    }

    /** Dates that could not be read, or could have the day or the month first. Their issues have none. */
    public List<Problem> dateProblems() {
        return dateProblems;
    }

    /** Why the export is plainly not whole. */
    public Optional<String> shortfall() {
        return Optional.ofNullable(shortfall);
    }

    /** Why the export may have been cut off, though it does not say so. */
    public Optional<String> suspicion() {
        return cap == 0
                ? Optional.empty()
                : Optional.of("export has exactly " + cap + " issues, where "
                        + format.tracker().title() + " often cuts one off");
    }

    /** A table's times are to the minute, in the zone of whoever exported it. */
    public boolean hasExactTimes() {
        return format.json();
    }

    /** The fields of a Jira JSON export that hold numbers. */
    public List<String> numberFields() {
        return format.json() ? format.available() : List.of();
    }

    Format format() {
        return format;
    }
}
