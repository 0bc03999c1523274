package dev.cocomo.formats.tracker;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.table.Row;
import dev.cocomo.formats.table.Table;
import dev.cocomo.formats.table.TableFormat;
import dev.cocomo.formats.table.TableLimits;
import dev.cocomo.formats.table.TableOptions;
import dev.cocomo.formats.table.TableReader;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.formats.text.TextDecoder;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one export, in CSV, XLSX or JSON, and recognises its tracker where that is not given. */
final class ExportReader {
    /** Those with the most telling headings come first. */
    private static final List<Tracker> SUSPECTS =
            List.of(Tracker.GITLAB, Tracker.JIRA, Tracker.AZURE_DEVOPS, Tracker.LINEAR, Tracker.GITHUB, Tracker.TABLE);

    private static final int COLUMNS_SHOWN = 30;
    /** Enough to see past a byte-order mark, a code fence and blank lines. */
    private static final int OPENING_BYTES = 4096;

    private final List<Issue> issues = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private @Nullable Tracker tracker;
    private @Nullable Dialect dialect;
    private @Nullable JsonNode first;
    private int entries;
    private int skipped;

    ExportReader(@Nullable Tracker tracker) {
        this.tracker = tracker;
    }

    /** The text of a JSON export, or nothing for a table. */
    static Optional<String> json(byte[] bytes, TableOptions options) {
        boolean hasBracket = false;
        for (int i = 0; i < Math.min(bytes.length, OPENING_BYTES); i++) {
            hasBracket |= bytes[i] == '{' || bytes[i] == '[';
        }
        if (!hasBracket || TableReader.isWorkbook(bytes)) {
            return Optional.empty();
        }
        String text = TextDecoder.decode(bytes, options.encoding()).text().stripLeading();
        return Optional.of(text).filter(all -> all.startsWith("{") || all.startsWith("["));
    }

    static Table table(byte[] bytes, TableOptions options, Map<Role, String> chosen) {
        Vocabulary known = Vocabulary.of(Stream.concat(
                        SUSPECTS.stream().flatMap(each -> each.dialect().headings().all().stream()),
                        chosen.values().stream())
                .toList());
        return TableReader.read(bytes, options, known::has);
    }

    IssueExport readTable(byte[] bytes, TableOptions options, Map<Role, String> chosen) {
        Table table = table(bytes, options, chosen);
        Tracker writer = tracker == null ? recognise(table, chosen) : tracker;
        Layout layout = new Layout(table, writer.dialect().headings(), chosen);
        Function<Row, Optional<Issue>> reader = writer.dialect().rows(layout);
        for (Row row : table.rows()) {
            if (isTotal(table, layout, row)) {
                notes.add("Row " + row.rowNumber() + " is a total and was skipped.");
            } else {
                add("row " + row.rowNumber(), () -> reader.apply(row));
            }
        }
        notes.addAll(table.notes());
        String shortfall =
                writer != Tracker.TABLE && endsMidRow(table, bytes) ? "the file ends in the middle of a row" : null;
        Format format = new Format(writer, false, layout.taken(), names(table));
        return finish(format, layout.dateProblems(), shortfall, false);
    }

    static List<String> names(Table table) {
        return table.columns().stream().map(Column::name).distinct().toList();
    }

    private static Tracker recognise(Table table, Map<Role, String> chosen) {
        Header header = new Header(table);
        for (Tracker suspect : SUSPECTS) {
            if (suspect.dialect().wrote(header)) {
                return suspect;
            }
        }
        if (!chosen.isEmpty()) {
            return Tracker.TABLE;
        }
        String columns =
                names(table).stream().limit(COLUMNS_SHOWN).map(Excerpt::of).collect(Collectors.joining(", "));
        throw new InvalidInputException(
                "column",
                "this is neither a known tracker's export nor a table of id, created and resolved. Name its columns,"
                        + " as in id=NAME, created=NAME and resolved=NAME. It has " + columns);
    }

    /** An issue may be titled Total too, but it also has a state or a date. */
    private static boolean isTotal(Table table, Layout layout, Row row) {
        for (Column column : layout.of(layout.has(Role.STATE) ? Role.STATE : Role.CREATED)) {
            if (!row.isMissing(column) && !Row.marksTotal(row.text(column))) {
                return false;
            }
        }
        List<String> words = table.columns().stream()
                .filter(column -> !row.isMissing(column))
                .map(row::text)
                .filter(cell -> cell.chars().anyMatch(Character::isLetter))
                .limit(2)
                .toList();
        return words.size() == 1 && Row.marksTotal(words.get(0));
    }

    /** A tracker writes every row at the same width, and ends it. */
    private static boolean endsMidRow(Table table, byte[] bytes) {
        List<Row> rows = table.rows();
        if (table.format() == TableFormat.XLSX || rows.size() < 2 || bytes[bytes.length - 1] < ' ') {
            return false;
        }
        int last = rows.get(rows.size() - 1).width();
        return rows.stream().filter(row -> row.width() <= last).count() == 1;
    }

    /** {@code seekPoints} looks for the points of a Jira export whose field is not chosen. */
    IssueExport readJson(String text, Map<Role, String> chosen, boolean seekPoints) {
        JsonExport export = walk(text, chosen);
        String shortfall = export.shortfall();
        if (tracker == null || dialect == null || first == null) {
            throw problems.isEmpty()
                    ? new InvalidInputException("", Objects.requireNonNullElse(shortfall, "the export has no issues"))
                    : IssueExport.refusal(problems);
        }
        Map<Role, List<String>> taken = new EnumMap<>(Role.class);
        dialect.fields(first).forEach((role, field) -> taken.put(role, List.of(field)));
        CustomFields custom = new CustomFields(issues, export.fieldNames());
        custom.takeEpics();
        String points = chosen.get(Role.POINTS);
        if (points != null) {
            taken.put(Role.POINTS, List.of(points));
        } else if (seekPoints && tracker == Tracker.JIRA) {
            seekPoints(custom, taken);
        }
        taken.keySet().removeIf(role -> !isGiven(role == Role.SECONDS ? Role.HOURS : role));
        Format format = new Format(tracker, true, taken, custom.numberFields());
        return finish(format, List.of(), shortfall, export.claimsToBeWhole());
    }

    /** The fields of a JSON export that could hold its points. */
    List<String> numberFields(String text) {
        return new CustomFields(issues, walk(text, Map.of()).fieldNames()).numberFields();
    }

    private JsonExport walk(String text, Map<Role, String> chosen) {
        JsonExport export = new JsonExport(
                text,
                parser -> add("issue " + (entries + 1), () -> {
                    JsonNode issue = parser.get();
                    return dialectOf(issue).exported(issue, chosen);
                }));
        export.read();
        return export;
    }

    private boolean isGiven(Role role) {
        if (role == Role.UPDATED) {
            return issues.stream().anyMatch(issue -> issue.updated != null);
        }
        return !Issue.OPTIONAL.contains(role) || issues.stream().anyMatch(issue -> issue.said.contains(role));
    }

    private void seekPoints(CustomFields custom, Map<Role, List<String>> taken) {
        List<String> fields = custom.pointsFields();
        if (!fields.isEmpty()) {
            custom.takePoints(fields);
            taken.put(Role.POINTS, fields);
            String name = custom.nameOf(fields.get(0));
            notes.add("The points were taken from " + String.join(" and ", fields)
                    + (name.isEmpty()
                            ? ", the only field whose values look like points."
                            : ", which the export names " + Excerpt.of(name) + "."));
        }
    }

    private Dialect dialectOf(JsonNode issue) {
        if (dialect == null) {
            if (tracker == null) {
                tracker = Arrays.stream(Tracker.values())
                        .filter(suspect -> suspect.dialect().wrote(issue))
                        .findFirst()
                        .orElseThrow(() -> new InvalidInputException(
                                "", "is not an issue of Jira, GitHub, GitLab or Azure DevOps"));
            }
            dialect = tracker.dialect();
            first = issue;
        }
        return dialect;
    }

    private void add(String place, Supplier<Optional<Issue>> reading) {
        if (++entries > TableLimits.ROWS) {
            throw new TooManyIssuesException();
        }
        try {
            Issue issue = reading.get().orElse(null);
            if (issue == null) {
                skipped++;
            } else {
                issue.place = place;
                issues.add(issue);
            }
        } catch (InvalidInputException e) {
            Problem problem = e.problems().get(0);
            problems.add(problem.field().startsWith(place) ? problem : new Problem(place, problem.toString()));
        }
    }

    private IssueExport finish(Format format, List<Problem> dateProblems, @Nullable String shortfall, boolean vouched) {
        if (!problems.isEmpty()) {
            throw IssueExport.refusal(problems);
        }
        if (skipped > 0) {
            notes.add("Pull requests (" + skipped + ") were skipped.");
        }
        settleWhatIsSaid();
        boolean capped =
                !vouched && format.tracker().dialect().usualCaps(format.json()).contains(entries);
        return new IssueExport(
                format,
                Families.distinctAndLinked(issues, format.tracker(), notes),
                dateProblems,
                shortfall,
                capped ? entries : 0,
                notes);
    }

    /**
     * JSON leaves out empty fields, so what one issue speaks of, all do. Points or hours that no issue has at all are
     * more likely in the wrong column than gone.
     */
    private void settleWhatIsSaid() {
        Set<Role> said = EnumSet.noneOf(Role.class);
        boolean hasPoints = false;
        boolean hasHours = false;
        for (Issue issue : issues) {
            said.addAll(issue.said);
            hasPoints |= issue.points != null;
            hasHours |= issue.hours != null;
        }
        for (Issue issue : issues) {
            issue.said.addAll(said);
            issue.says(Role.POINTS, hasPoints);
            issue.says(Role.HOURS, hasHours);
        }
    }
}
