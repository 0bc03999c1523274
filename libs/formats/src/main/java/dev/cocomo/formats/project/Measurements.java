package dev.cocomo.formats.project;

import dev.cocomo.formats.sheet.Sheet;
import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.table.Row;
import dev.cocomo.formats.text.Excerpt;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Leaves out the rows of an export, such as SonarQube's, that measure the same code again. */
final class Measurements {
    /** SonarQube's levels, the surest first: files come in pages, and folders may hold each other. */
    private static final List<String> LEVELS = List.of("TRK", "BRC", "FIL", "DIR");

    private Measurements() {}

    static void keepOneLevel(Sheet sheet) {
        sheet.table()
                .column("qualifier")
                .filter(column -> !sheet.isChosen(column))
                .ifPresent(column -> {
                    Set<String> found =
                            sheet.rows().stream().map(row -> row.text(column)).collect(Collectors.toSet());
                    List<String> levels =
                            LEVELS.stream().filter(found::contains).toList();
                    if (levels.size() > 1) {
                        List<Row> others = sheet.rows().stream()
                                .filter(row -> !row.text(column).equals(levels.get(0)))
                                .toList();
                        others.forEach(sheet::leaveOut);
                        sheet.passOver(column);
                        sheet.noteRows(
                                others,
                                "Left out, since the rows whose qualifier is " + levels.get(0) + " hold the same code");
                    }
                });
    }

    /** Rows that differ by date and not by name are a history. Of SonarQube's, the latest counts; of others, nothing tells. */
    static void keepLatest(Sheet sheet, ModuleFields fields, Column size) {
        Column date = sheet.table()
                .column("date", "analysis date", "last analysis", "snapshot date", "timestamp")
                .filter(column -> !sheet.isChosen(column))
                .orElse(null);
        if (date == null) {
            return;
        }
        List<Column> names = Stream.of(fields.owner(), fields.subsystem(), fields.name())
                .flatMap(Optional::stream)
                .filter(column -> !column.equals(date))
                .toList();
        Map<List<String>, List<Row>> histories = sheet.rows().stream()
                .filter(row -> !row.isMissing(date) && !row.isMissing(size))
                .collect(Collectors.groupingBy(
                        row -> names.stream().map(row::text).toList()));
        List<Row> earlier = new ArrayList<>();
        for (List<Row> history : histories.values()) {
            if (history.size() < 2
                    || history.stream().map(row -> row.text(date)).distinct().count() < history.size()) {
                continue;
            }
            if (size.key().equals("ncloc")) {
                history.stream()
                        .sorted(Comparator.comparing(row -> row.dateTime(date).orElseThrow()))
                        .limit(history.size() - 1L)
                        .forEach(earlier::add);
            } else {
                sheet.note("Rows that differ only by " + Excerpt.of(date.name())
                        + " were added up. If they measure the same code, keep one with the skipRows option.");
            }
            sheet.passOver(date);
        }
        earlier.sort(Comparator.comparingInt(Row::rowNumber));
        earlier.forEach(sheet::leaveOut);
        sheet.noteRows(earlier, "Left out, as earlier measurements of the same code");
    }
}
