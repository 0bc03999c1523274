package dev.cocomo.formats.archive;

import dev.cocomo.formats.archive.ArchiveReading.ColumnReading;
import dev.cocomo.formats.sheet.ColumnRole;
import dev.cocomo.formats.sheet.Sheet;
import dev.cocomo.formats.table.Column;
import dev.cocomo.model.input.InvalidInputException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds an archive's columns by their headings or by the options that name them. Whatever is left is a tag. */
final class ColumnRoles {
    private final Sheet sheet;

    ColumnRoles(Sheet sheet, ArchiveOptions options) {
        this.sheet = sheet;
        options.tagColumns().forEach(name -> choose("tagColumns", name, ColumnRole.TAG));
        choose("nameColumn", options.nameColumn(), "name");
        choose("sizeColumn", options.sizeColumn(), ColumnRole.SIZE);
        choose("effortColumn", options.effortColumn(), "effort");
        choose("scheduleColumn", options.scheduleColumn(), "schedule");
        choose("dateColumn", options.dateColumn(), "finish-date");
        if (options.sizeColumn() != null && options.sizeColumn().equals(options.effortColumn())) {
            throw new InvalidInputException("effortColumn", "must not be the size column");
        }
        sheet.choose(options.sheet().columns());
    }

    private void choose(String option, @Nullable String name, String role) {
        if (name != null && !isNone(name)) {
            sheet.choose(sheet.named(option, name), new Sheet.Use(role, null));
        }
    }

    static boolean isNone(@Nullable String name) {
        return "none".equalsIgnoreCase(name);
    }

    Sheet sheet() {
        return sheet;
    }

    /** The column that was given the role, or else the one whose heading fits best and whose cells suit. */
    Optional<Column> find(List<Pattern> headings, Predicate<Column> suits) {
        List<Column> fitting = sheet.candidates(column -> headings.stream().anyMatch(heading -> fits(heading, column)));
        return headings.stream()
                .flatMap(heading -> fitting.stream().filter(column -> fits(heading, column)))
                .filter(column -> sheet.isChosen(column) || suits.test(column))
                .findFirst();
    }

    Optional<Column> find(List<Pattern> headings) {
        return find(headings, column -> true);
    }

    /** A share of the project is not its name. */
    private boolean fits(Pattern heading, Column column) {
        return Headings.matches(heading, sheet.key(column))
                && (sheet.isChosen(column) || !column.name().contains("%"));
    }

    List<ColumnReading> readings() {
        return sheet.table().columns().stream()
                .map(column -> {
                    Sheet.Use use = sheet.use(column).orElse(new Sheet.Use(ColumnRole.TAG, null));
                    return new ColumnReading(column.name(), use.role(), use.unit());
                })
                .toList();
    }
}
