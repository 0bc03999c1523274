package dev.cocomo.formats.tracker;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cocomo.model.backlog.WorkItem;
import dev.cocomo.model.forecast.BacklogForecast;
import dev.cocomo.model.forecast.Experience;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads an export that is written in a test, with options such as {@code epic:AB-1}. In JSON, ' stands for ". */
final class Exports {
    static final LocalDate TODAY = LocalDate.of(2027, 1, 1);

    private Exports() {}

    static ExportedBacklog read(byte[] export, String... options) {
        Map<String, List<String>> given = new HashMap<>();
        for (String option : options) {
            String[] sides = option.split(":", 2);
            given.computeIfAbsent(sides[0], unused -> new ArrayList<>()).add(sides[1]);
        }
        return new ExportedBacklog(export, ExportOptions.from(given));
    }

    static ExportedBacklog read(String export, String... options) {
        boolean json = export.startsWith("{") || export.startsWith("[");
        return read((json ? export.replace('\'', '"') : export).getBytes(UTF_8), options);
    }

    static List<WorkItem> items(String export, String... options) {
        return read(export, options).items();
    }

    static Reading reading(String export, String... options) {
        return read(export, options).forecast(TODAY, null, Experience.NONE).reading();
    }

    /** Items in scope, points, points done and hours. */
    static List<Double> totals(ExportedBacklog backlog) {
        BacklogForecast sums = backlog.forecast(TODAY, null, Experience.NONE).forecast();
        return List.of((double) sums.items(), sums.points(), sums.pointsDone(), sums.hoursSpent());
    }

    static List<Double> totals(String export, String... options) {
        return totals(read(export, options));
    }
}
