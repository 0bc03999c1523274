package dev.cocomo.formats.project;

import dev.cocomo.formats.project.ModuleColumns.Meaning;
import dev.cocomo.formats.sheet.ColumnRole;
import dev.cocomo.formats.sheet.Sheet;
import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Which column of one table fills each field of its modules and projects, by the field's path. */
final class ModuleFields {
    private final Map<String, Column> ofModule = new LinkedHashMap<>();
    private final Map<String, Column> ofProject = new LinkedHashMap<>();

    /** Takes whatever columns it knows, so it is made after the sizes and rates. */
    ModuleFields(Sheet sheet, boolean needsNames) {
        Map<Column, Meaning> meanings = new LinkedHashMap<>();
        sheet.open().stream()
                .sorted(Comparator.comparing(column -> !sheet.isChosen(column)))
                .forEach(column -> ModuleColumns.of(sheet, column).ifPresent(meaning -> meanings.put(column, meaning)));
        meanings.forEach((column, meaning) -> add(sheet, column, meaning));
        Optional.ofNullable(ofProject.get(ModuleColumns.START_DATE)).ifPresent(sheet.table()::requireClearDates);
        if (!ofModule.containsKey(ModuleColumns.NAME)) {
            findNames(sheet, needsNames && ofProject.get(ModuleColumns.NAME) == null);
        }
    }

    private void add(Sheet sheet, Column column, Meaning meaning) {
        Column earlier = (meaning.ofProject() ? ofProject : ofModule).putIfAbsent(meaning.path(), column);
        if (earlier == null) {
            sheet.take(column, meaning.role(), null);
        } else if (sheet.isChosen(earlier) == sheet.isChosen(column)) {
            throw new InvalidInputException(
                    "column " + column.name(),
                    "means the same as column " + earlier.name() + "; remove one, or set the columns option to "
                            + sheet.choice(column, ColumnRole.IGNORE));
        }
    }

    /** Subsystems that are not divided further are the modules. Failing those, the first column of words names them. */
    private void findNames(Sheet sheet, boolean needed) {
        Optional<Column> subsystems = Optional.ofNullable(ofModule.remove(ModuleColumns.SUBSYSTEM));
        Optional<Column> words = sheet.leftovers().stream()
                .filter(column -> needed && !sheet.isChosen(column))
                .filter(column ->
                        !sheet.sample(column).isEmpty() && !sheet.holdsNumbers(column) && !sheet.holdsRatings(column))
                .findFirst();
        if (subsystems.isEmpty()) {
            words.ifPresent(column -> sheet.note("The modules were named from " + Excerpt.of(column.name()) + "."));
        }
        subsystems.or(() -> words).ifPresent(column -> {
            ofModule.put(ModuleColumns.NAME, column);
            sheet.take(column, "module", null);
        });
    }

    Map<String, Column> ofModule() {
        return ofModule;
    }

    Map<String, Column> ofProject() {
        return ofProject;
    }

    Optional<Column> name() {
        return Optional.ofNullable(ofModule.get(ModuleColumns.NAME));
    }

    Optional<Column> subsystem() {
        return Optional.ofNullable(ofModule.get(ModuleColumns.SUBSYSTEM));
    }

    /** The column that tells which project a row belongs to. */
    Optional<Column> owner() {
        return Optional.ofNullable(ofProject.getOrDefault(ModuleColumns.PROJECT_ID, ofProject.get(ModuleColumns.NAME)));
    }
}
