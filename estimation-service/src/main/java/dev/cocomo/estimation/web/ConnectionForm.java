package dev.cocomo.estimation.web;

import dev.cocomo.estimation.tracking.ConnectionSettings;
import dev.cocomo.estimation.tracking.ConnectionView;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.formats.tracker.ExportOptions;
import dev.cocomo.formats.tracker.Mapping;
import dev.cocomo.formats.tracker.Role;
import dev.cocomo.formats.tracker.Standing;
import dev.cocomo.formats.tracker.Tracker;
import dev.cocomo.kit.page.Formats;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Words;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A connection as the texts of its form. A list has an entry a line, and a table a line {@code theirs = ours}. */
public final class ConnectionForm {
    static final ConnectionForm EMPTY = new ConnectionForm(Map.of());

    private final Map<String, String> texts;

    ConnectionForm(Map<String, String> texts) {
        this.texts = texts;
    }

    static ConnectionForm of(ConnectionView connection) {
        Mapping mapping = connection.mapping();
        return new ConnectionForm(Map.ofEntries(
                Map.entry("id", connection.id()),
                Map.entry("tracker", Words.of(connection.tracker())),
                Map.entry("projects", written(mapping.projects(), project -> project)),
                Map.entry("modules", written(mapping.modules(), module -> module)),
                Map.entry("defaultModule", Objects.requireNonNullElse(mapping.defaultModule(), "")),
                Map.entry("pointsField", Objects.requireNonNullElse(mapping.pointsField(), "")),
                Map.entry("pointsColumn", Objects.requireNonNullElse(mapping.pointsColumn(), "")),
                Map.entry("sizeLabels", written(mapping.sizeLabels(), Formats::exact)),
                Map.entry("defaultPoints", Formats.exact(mapping.defaultPoints())),
                Map.entry("doneStates", String.join("\n", mapping.doneStates())),
                Map.entry("droppedStates", String.join("\n", mapping.droppedStates())),
                Map.entry("states", written(mapping.states(), Words::of)),
                Map.entry(
                        "columns",
                        mapping.columns().entrySet().stream()
                                .map(column -> Words.of(column.getKey()) + " = " + column.getValue())
                                .collect(Collectors.joining("\n")))));
    }

    public String text(String field) {
        return texts.getOrDefault(field, "").strip();
    }

    public List<Tracker> trackers() {
        return List.of(Tracker.values());
    }

    ConnectionSettings settings() {
        String defaultPoints = optional("defaultPoints");
        Map<Role, String> columns = new EnumMap<>(Role.class);
        table("columns", name -> name)
                .forEach((role, name) -> columns.put(ExportOptions.constant("columns", Role.class, role), name));
        return new ConnectionSettings(
                Words.constant(Tracker.class, text("tracker")),
                optional("secret"),
                new Mapping(
                        table("projects", project -> project),
                        table("modules", module -> module),
                        optional("defaultModule"),
                        optional("pointsField"),
                        optional("pointsColumn"),
                        table("sizeLabels", points -> ExportOptions.points("sizeLabels", points)),
                        defaultPoints == null ? null : ExportOptions.points("defaultPoints", defaultPoints),
                        lines("doneStates"),
                        lines("droppedStates"),
                        table("states", word -> ExportOptions.constant("states", Standing.class, word)),
                        columns));
    }

    private @Nullable String optional(String field) {
        return text(field).isEmpty() ? null : text(field);
    }

    private List<String> lines(String field) {
        return text(field)
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    /** A label may have an equals sign of its own, so one that stands between spaces is preferred. */
    private <T> Map<String, T> table(String field, Function<String, T> value) {
        Map<String, T> table = new LinkedHashMap<>();
        for (String line : lines(field)) {
            String[] sides = line.split(line.contains(" = ") ? " = " : "=", 2);
            if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
                throw new InvalidInputException(field, Excerpt.of(line) + " needs two sides with = between them");
            }
            if (table.put(sides[0].strip(), value.apply(sides[1].strip())) != null) {
                throw new InvalidInputException(field, Excerpt.of(sides[0].strip()) + " is given twice");
            }
        }
        return table;
    }

    private static <T> String written(Map<String, T> table, Function<T, String> value) {
        return table.entrySet().stream()
                .map(entry -> entry.getKey() + " = " + value.apply(entry.getValue()))
                .collect(Collectors.joining("\n"));
    }
}
