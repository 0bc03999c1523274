package dev.cocomo.model.phase;

import dev.cocomo.model.input.Sheet;
import java.util.ArrayList;
import java.util.List;

/** The published percentages of one life cycle. */
record PhaseTable(List<PhaseRows> phases, List<PercentRow> maintenance) {
    private static final PhaseTable WATERFALL = read("waterfall.txt");
    private static final PhaseTable MBASE = read("mbase.txt");

    record PhaseRows(
            boolean inEstimate,
            PercentRow effort,
            PercentRow schedule,
            List<PercentRow> parts,
            List<PercentRow> activities) {}

    static PhaseTable of(Lifecycle lifecycle) {
        return lifecycle == Lifecycle.WATERFALL ? WATERFALL : MBASE;
    }

    /** The length of the phases before the estimate's, as a share of its schedule. */
    double shareBefore(double sloc) {
        return phases.stream()
                .takeWhile(phase -> !phase.inEstimate())
                .mapToDouble(phase -> phase.schedule().at(sloc) / 100)
                .sum();
    }

    /** The length of all the phases outside the estimate, as a share of its schedule. */
    double shareOnTop(double sloc) {
        return phases.stream()
                .filter(phase -> !phase.inEstimate())
                .mapToDouble(phase -> phase.schedule().at(sloc) / 100)
                .sum();
    }

    private static PhaseTable read(String file) {
        Sheet sheet = Sheet.beside(PhaseTable.class, file);
        List<PhaseRows> phases = new ArrayList<>();
        for (PercentRow effort : rows(sheet, "effort")) {
            phases.add(new PhaseRows(
                    !sheet.section("on top of the estimate").containsKey(effort.name),
                    effort,
                    new PercentRow(effort.name, sheet.value("schedule", effort.name)),
                    rows(sheet, "parts of " + effort.name),
                    rows(sheet, effort.name)));
        }
        return new PhaseTable(List.copyOf(phases), rows(sheet, "maintenance"));
    }

    private static List<PercentRow> rows(Sheet sheet, String section) {
        List<PercentRow> rows = new ArrayList<>();
        sheet.section(section).forEach((name, values) -> rows.add(new PercentRow(name, values)));
        return List.copyOf(rows);
    }
}
