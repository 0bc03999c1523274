package dev.cocomo.estimation.web;

import dev.cocomo.model.estimate.Subtotal;
import io.quarkus.qute.TemplateExtension;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The rows of one subsystem in the grid, or those that are in none, which come last. */
public record ModuleGroup(List<ModuleRow> rows, @Nullable Subtotal subtotal) {
    @TemplateExtension
    static List<ModuleGroup> groups(ProjectView view) {
        Map<String, List<ModuleRow>> rows = view.rows().stream()
                .collect(Collectors.groupingBy(
                        row -> Objects.toString(row.module().subsystem(), "")));
        List<ModuleGroup> groups = new ArrayList<>();
        for (Subtotal subtotal : view.estimate().subsystems()) {
            groups.add(new ModuleGroup(Objects.requireNonNullElse(rows.remove(subtotal.name()), List.of()), subtotal));
        }
        rows.values().forEach(rest -> groups.add(new ModuleGroup(rest, null)));
        return groups;
    }
}
