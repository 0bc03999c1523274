package dev.cocomo.formats.archive;

import dev.cocomo.formats.sheet.Sheet;
import dev.cocomo.formats.sheet.Totals;
import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.table.Row;
import dev.cocomo.model.input.Checks;
import dev.cocomo.model.project.Project;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The columns that describe a project in words: its name, its modules' names, its notes and its tags. */
final class Labels {

    private final Sheet sheet;
    private final Optional<Column> name;
    private final Optional<Column> id;
    private final Optional<Column> module;
    private final Optional<Column> notes;
    private final List<Column> tags;
    /** True where the name column repeats itself, as one that names a programme does. */
    private final boolean sharedNames;

    /** Takes whatever columns are left, so it is made last. */
    Labels(ColumnRoles roles, ArchiveOptions options) {
        sheet = roles.sheet();
        name = ColumnRoles.isNone(options.nameColumn()) ? Optional.empty() : roles.find(Headings.NAME);
        id = roles.find(Headings.ID);
        module = name.isPresent() || id.isPresent() ? roles.find(Headings.MODULE) : Optional.empty();
        notes = roles.find(Headings.NOTES);
        sharedNames = module.isEmpty() && name.filter(this::repeats).isPresent();
        name.ifPresent(column -> sheet.take(column, sharedNames ? "name and tag" : "name", null));
        id.filter(column -> name.isEmpty()).ifPresent(column -> sheet.take(column, "name", null));
        module.ifPresent(column -> sheet.take(column, "module", null));
        notes.ifPresent(column -> sheet.take(column, "notes", null));
        List<Column> left = sheet.open();
        tags = left.stream().limit(Project.MOST_TAGS - 1L).toList();
        left.stream().skip(tags.size()).forEach(column -> {
            sheet.take(column, "ignored", null);
            sheet.note("A project holds 100 tags at most, so the last columns were ignored.");
        });
    }

    private boolean repeats(Column column) {
        List<Row> rows = sheet.sample(column);
        return rows.stream().map(row -> row.text(column)).distinct().count() < rows.size();
    }

    /** Finds the rows that sum up others. */
    Totals totals(List<Column> figures) {
        Optional<Column> project = name.or(() -> id);
        return new Totals(
                sheet,
                module.or(() -> project),
                module.isPresent() ? project.stream().toList() : List.of(),
                figures);
    }

    boolean hasModules() {
        return module.isPresent();
    }

    /** What the file calls the project; empty if nothing. */
    String label(Row row) {
        return (cell(row, name) + " " + (module.isPresent() && name.isPresent() ? "" : cell(row, id))).strip();
    }

    /** @param position counts the file's projects from 1 */
    String name(Row row, int position) {
        String given = sharedNames || cell(row, name).isEmpty() ? label(row) : cell(row, name);
        if (given.chars().allMatch(Character::isDigit)) {
            return cut("Project " + (given.isEmpty() ? String.valueOf(position) : given), Checks.LONGEST_NAME);
        }
        return cut(given, Checks.LONGEST_NAME);
    }

    String moduleName(Row row) {
        return cell(row, module).isEmpty() ? "Whole project" : cut(cell(row, module), Checks.LONGEST_NAME);
    }

    String notes(Row row) {
        return cut(cell(row, notes), Checks.LONGEST_NOTES);
    }

    Map<String, String> tags(Row row) {
        Map<String, String> values = new HashMap<>();
        tags.forEach(column -> addTag(values, row, column));
        name.filter(column -> sharedNames).ifPresent(column -> addTag(values, row, column));
        return values;
    }

    private void addTag(Map<String, String> values, Row row, Column column) {
        if (!row.isMissing(column)) {
            String tag = cut(column.name(), Checks.LONGEST_NAME);
            String earlier = values.get(tag);
            values.put(tag, cut((earlier == null ? "" : earlier + ", ") + row.written(column), Checks.LONGEST_NAME));
        }
    }

    private static String cell(Row row, Optional<Column> column) {
        return column.filter(found -> !row.isMissing(found)).map(row::text).orElse("");
    }

    private String cut(String text, int longest) {
        if (text.length() <= longest) {
            return text;
        }
        sheet.note("Text that is too long was cut short: names and tags to 200 characters, notes to 20,000.");
        return text.substring(0, Character.isHighSurrogate(text.charAt(longest - 1)) ? longest - 1 : longest);
    }
}
