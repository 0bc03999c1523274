package dev.cocomo.formats.tracker;

import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.table.Row;
import dev.cocomo.formats.table.Table;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Problem;
import dev.cocomo.model.input.Spelling;
import dev.cocomo.model.input.Words;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Which columns of one table play which role, and what all trackers' rows have in common. */
final class Layout {
    private static final Pattern ID_WITH_DECIMAL = Pattern.compile("(\\d+)[.,]0");
    private static final Pattern ID_IN_THOUSANDS = Pattern.compile("\\d{1,3}(?:[,.\\h]\\d{3})+");

    private final Table table;
    private final Header header;
    private final Headings headings;
    private final Map<Role, String> chosen;
    private final Map<Role, List<Column>> columns = new EnumMap<>(Role.class);
    private final Set<Role> said = EnumSet.noneOf(Role.class);
    private final List<Problem> dateProblems = new ArrayList<>();
    private final List<Column> unclearDates = new ArrayList<>();

    /** {@code chosen} names columns in place of the usual ones; an empty name leaves its role unread. */
    Layout(Table table, Headings headings, Map<Role, String> chosen) {
        this.table = table;
        this.header = new Header(table);
        this.headings = headings;
        this.chosen = chosen;
        for (Role role : Role.values()) {
            columns.put(role, find(role));
        }
        List.of(Role.POINTS, Role.HOURS, Role.SECONDS).forEach(role -> of(role).forEach(table::requireClearNumbers));
        List.of(Role.CREATED, Role.RESOLVED, Role.UPDATED).forEach(this::checkDates);
        Issue.OPTIONAL.stream()
                .filter(role -> has(role) || (role == Role.HOURS && has(Role.SECONDS)))
                .forEach(said::add);
    }

    private List<Column> find(Role role) {
        String name = chosen.get(role);
        if (name == null) {
            boolean givenInAnotherUnit = (role == Role.HOURS && chosen.containsKey(Role.SECONDS))
                    || (role == Role.SECONDS && chosen.containsKey(Role.HOURS));
            return givenInAnotherUnit ? List.of() : header.named(headings.of(role));
        }
        List<Column> found = name.isBlank() ? List.of() : header.named(List.of(name, "(" + name + ")"));
        if (found.isEmpty() && !name.isBlank()) {
            throw new InvalidInputException("", "the export has no column " + Excerpt.of(name) + suggestion(name));
        }
        return found;
    }

    private String suggestion(String name) {
        return Spelling.didYouMean(
                name, table.columns().stream().map(Column::name).toList());
    }

    private void checkDates(Role role) {
        try {
            of(role).forEach(table::requireClearDates);
        } catch (InvalidInputException e) {
            dateProblems.addAll(e.problems());
            unclearDates.addAll(of(role));
        }
    }

    Table table() {
        return table;
    }

    Header header() {
        return header;
    }

    List<Column> of(Role role) {
        return columns.getOrDefault(role, List.of());
    }

    boolean has(Role role) {
        return !of(role).isEmpty();
    }

    /** Throws unless a column plays one of these roles. */
    void require(Role role, Role... instead) {
        if (!has(role) && List.of(instead).stream().noneMatch(this::has)) {
            String usual = headings.of(role).get(0);
            throw new InvalidInputException(
                    "",
                    "the export has no column " + Excerpt.of(usual) + suggestion(usual)
                            + "; if it goes by another name, give the column option as " + Words.of(role) + "=NAME");
        }
    }

    /** Of the role's usual columns, keeps only the first that has a number. One that the user named stays. */
    void keepFirstWithNumbers(Role role) {
        if (!chosen.containsKey(role)) {
            columns.put(
                    role,
                    of(role).stream()
                            .filter(column -> table.rows().stream().anyMatch(row -> row.isNumber(column)))
                            .limit(1)
                            .toList());
        }
    }

    /** Dates that could not be read. Their issues are read without them. */
    List<Problem> dateProblems() {
        return dateProblems;
    }

    /** The headings of the columns that were taken for each role, without the empty ones of several. */
    Map<Role, List<String>> taken() {
        Map<Role, List<String>> taken = new EnumMap<>(Role.class);
        columns.forEach((role, list) -> taken.put(
                role,
                list.stream()
                        .filter(column ->
                                list.size() == 1 || table.rows().stream().anyMatch(row -> !row.isMissing(column)))
                        .map(Column::name)
                        .distinct()
                        .toList()));
        taken.values().removeIf(List::isEmpty);
        return taken;
    }

    /** An issue with all that needs no knowledge of its tracker. */
    Issue issue(Row row, String source, String id) {
        Issue issue = new Issue(source, id);
        issue.key = text(row, Role.KEY);
        issue.title = text(row, Role.TITLE);
        issue.type = text(row, Role.TYPE);
        issue.labels = list(row, Role.LABELS);
        issue.versions = list(row, Role.VERSION);
        Column points = filled(row, Role.POINTS);
        issue.points = points == null ? null : row.number(points).orElseThrow();
        issue.hours = hours(row);
        issue.created = day(row, of(Role.CREATED));
        issue.resolved = day(row, of(Role.RESOLVED));
        OffsetDateTime updated = time(row, of(Role.UPDATED));
        issue.updated = updated == null ? null : updated.toInstant();
        issue.status = new Status(
                text(row, Role.STATE),
                text(row, Role.CATEGORY),
                text(row, Role.RESOLUTION),
                filled(row, Role.RESOLVED) != null,
                List.of());
        String parent = id(row, Role.PARENT);
        issue.parent = parent.isEmpty() ? null : Link.to(source, parent);
        issue.said.addAll(said);
        return issue;
    }

    String text(Row row, Role role) {
        Column column = filled(row, role);
        return column == null ? "" : row.text(column);
    }

    /** The first value in these columns, or the empty string. */
    static String text(Row row, List<Column> columns) {
        Column column = filled(row, columns);
        return column == null ? "" : row.text(column);
    }

    String id(Row row, Role role) {
        return id(text(row, role));
    }

    static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!Character.isDigit(text.charAt(i))) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    /** A spreadsheet may have turned the id 10040 into 10,040 or 10040.0. */
    static String id(String text) {
        if (text.isEmpty() || isDigits(text) || !Character.isDigit(text.charAt(0))) {
            return text;
        }
        if (ID_WITH_DECIMAL.matcher(text).matches()) {
            return text.substring(0, text.length() - 2);
        }
        return ID_IN_THOUSANDS.matcher(text).matches() ? text.replaceAll("\\D", "") : text;
    }

    private @Nullable Column filled(Row row, Role role) {
        return filled(row, of(role));
    }

    private static @Nullable Column filled(Row row, List<Column> columns) {
        // Without an iterator, of which a large export would make millions.
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            if (row.value(column).isPresent()) {
                return column;
            }
        }
        return null;
    }

    private List<String> list(Row row, Role role) {
        List<String> values = new ArrayList<>();
        of(role).forEach(column -> row.value(column).ifPresent(values::add));
        return List.copyOf(values);
    }

    private @Nullable Double hours(Row row) {
        Column hours = filled(row, Role.HOURS);
        Column column = hours == null ? filled(row, Role.SECONDS) : hours;
        if (column == null) {
            return null;
        }
        Double spelled =
                (isDigits(row.text(column)) || row.isNumber(column)) ? null : Durations.hours(row.text(column));
        return spelled != null
                ? spelled
                : row.number(column).orElseThrow() / (hours == null ? Fields.SECONDS_AN_HOUR : 1);
    }

    @Nullable
    LocalDate day(Row row, List<Column> dates) {
        OffsetDateTime time = time(row, dates);
        return time == null ? null : Fields.day(time.toInstant());
    }

    private @Nullable OffsetDateTime time(Row row, List<Column> dates) {
        Column column = filled(row, dates);
        try {
            return (column == null || unclearDates.contains(column))
                    ? null
                    : row.dateTime(column).orElse(null);
        } catch (InvalidInputException e) {
            dateProblems.addAll(e.problems());
            return null;
        }
    }
}
