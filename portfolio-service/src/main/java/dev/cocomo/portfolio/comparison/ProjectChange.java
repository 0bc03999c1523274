package dev.cocomo.portfolio.comparison;

import dev.cocomo.events.ProjectState.Recalibration;
import dev.cocomo.portfolio.ledger.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What became of one project.
 *
 * @param changed the fields that differ, for a project that is on both sides
 * @param costByCurrency has two entries if the project changed currency, which counts as a change of the project
 */
public record ProjectChange(
        String id, String name, Kind kind, List<String> changed, Bridge effortPm, Map<String, Bridge> costByCurrency) {

    @Schema(name = "ProjectChangeKind")
    public enum Kind {
        ADDED,
        REMOVED,
        CHANGED,
        UNCHANGED
    }

    private record Field(String name, Function<Row, @Nullable Object> value) {}

    private static final List<Field> FIELDS = List.of(
            new Field("name", row -> row.labels().name()),
            new Field("model", row -> row.labels().model()),
            new Field("stage", row -> row.labels().stage()),
            new Field("status", row -> row.labels().status()),
            new Field("tags", row -> row.labels().tags()),
            new Field("currency", Row::currency),
            new Field("startDate", Row::startDate),
            new Field("sloc", row -> row.figures().sloc()),
            new Field("effortPm", Row::effortPm),
            new Field("scheduleMonths", row -> row.figures().scheduleMonths()),
            new Field("cost", Row::cost),
            new Field("totalRisk", row -> row.figures().totalRisk()),
            new Field("maintenance", Row::maintenance),
            new Field("progress", Row::progress));

    static ProjectChange added(Row row) {
        return oneSided(row, Kind.ADDED, Bridge::added);
    }

    static ProjectChange removed(Row row) {
        return oneSided(row, Kind.REMOVED, Bridge::removed);
    }

    static ProjectChange between(Row before, Row after) {
        List<String> changed = new ArrayList<>();
        for (Field field : FIELDS) {
            if (!Objects.equals(field.value().apply(before), field.value().apply(after))) {
                changed.add(field.name());
            }
        }
        Recalibration was = before.recalibration();
        Recalibration is = after.recalibration();
        Map<String, Bridge> costs = new TreeMap<>();
        if (before.currency().equals(after.currency())) {
            costs.put(after.currency(), Bridge.changed(before.cost(), after.cost(), was.cost(), is.cost()));
        } else {
            costs.put(before.currency(), Bridge.changed(before.cost(), 0, 0, 0));
            costs.put(after.currency(), Bridge.changed(0, after.cost(), 0, 0));
        }
        return new ProjectChange(
                after.id(),
                after.labels().name(),
                changed.isEmpty() ? Kind.UNCHANGED : Kind.CHANGED,
                changed,
                Bridge.changed(before.effortPm(), after.effortPm(), was.effortPm(), is.effortPm()),
                costs);
    }

    private static ProjectChange oneSided(Row row, Kind kind, DoubleFunction<Bridge> bridge) {
        return new ProjectChange(
                row.id(),
                row.labels().name(),
                kind,
                List.of(),
                bridge.apply(row.effortPm()),
                Map.of(row.currency(), bridge.apply(row.cost())));
    }
}
