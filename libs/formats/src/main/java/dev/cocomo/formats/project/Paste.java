package dev.cocomo.formats.project;

import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.table.Line;
import dev.cocomo.formats.table.PastedText;
import dev.cocomo.formats.table.Row;
import dev.cocomo.formats.table.TableOptions;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.project.Amount;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cells from a spreadsheet, pasted into a project's grid. A blank cell changes nothing, and rows beyond the last
 * module add modules.
 *
 * @param modules the names of the rows from the cursor down, in the order shown
 * @param columns those from the cursor to the right, for cells that come without headings
 */
public record Paste(
        String text,
        List<String> modules,
        List<Target> columns,
        @Nullable String decimalMark) {
    /** A column of the grid that is typed into. */
    public enum Target {
        SUBSYSTEM("Subsystem"),
        NAME("Module"),
        NEW_SLOC("New lines"),
        LABOR_RATE("Labour rate");

        private final String heading;

        Target(String heading) {
            this.heading = heading;
        }
    }

    /** @param notes what was assumed or left out */
    public record Result(Project project, int changed, int added, List<String> notes) {}

    /** Takes every cell, or none and names each bad one. */
    public Result into(Project project) {
        PastedText cells = new PastedText(text, new TableOptions(null, null, decimalMark, null, null));
        if (cells.lines().isEmpty() || cells.lines().size() > 2 * Project.MOST_MODULES) {
            throw new InvalidInputException("", "paste between 1 and " + Project.MOST_MODULES + " rows");
        }
        PastedModules pasted = new PastedModules(project, modules);
        return pasted.result(
                HeadedPaste.fits(cells) ? new HeadedPaste(cells, project).into(pasted) : byPosition(cells, pasted));
    }

    private List<String> byPosition(PastedText cells, PastedModules pasted) {
        cells.lines().forEach(this::requireRoom);
        List<Row> all = cells.rows();
        List<Row> totals = all.stream()
                .filter(row -> isTotal(row) || isSumBelowTheGrid(row, all, cells))
                .toList();
        List<Row> rows = all.stream().filter(row -> !totals.contains(row)).toList();
        for (Row row : rows) {
            pasted.at(cells.position(row, rows), row, module -> fill(module, cells, row));
        }
        return totals.stream()
                .map(row -> "Row " + row.rowNumber() + " was left out as a total.")
                .toList();
    }

    /** A column of lines that is one cell too long for the grid, and ends in its own sum. */
    private boolean isSumBelowTheGrid(Row row, List<Row> all, PastedText cells) {
        Column lines = column(Target.NEW_SLOC);
        if (columns.indexOf(Target.NEW_SLOC) != 0
                || all.size() < 3
                || row.rowNumber() != all.get(all.size() - 1).rowNumber()
                || all.size() != modules.size() + 1
                || !all.stream().allMatch(each -> each.isNumber(lines))) {
            return false;
        }
        double withItself = all.stream()
                .mapToDouble(each -> cells.amount(each, lines).likely())
                .sum();
        return withItself > 0
                && Math.abs(withItself - 2 * cells.amount(row, lines).likely()) < 0.5;
    }

    private boolean isTotal(Row row) {
        return List.of(Target.SUBSYSTEM, Target.NAME).stream()
                .anyMatch(target -> columns.contains(target) && Row.marksTotal(row.text(column(target))));
    }

    private Column column(Target target) {
        return new Column(columns.indexOf(target), target.heading);
    }

    private void requireRoom(Line line) {
        List<String> beyond =
                new ArrayList<>(line.cells().stream().skip(columns.size()).toList());
        beyond.removeIf(String::isEmpty);
        if (!beyond.isEmpty()) {
            throw new InvalidInputException(
                    "row " + line.number(),
                    Excerpt.of(beyond.get(0)) + " falls beyond the last column that can be typed in;"
                            + " start further left, or copy the headings too");
        }
    }

    private ProjectModule fill(ProjectModule module, PastedText cells, Row row) {
        ProjectModule filled = module;
        for (Target target : columns) {
            Column column = column(target);
            if (!row.isMissing(column)) {
                ProjectModule before = filled;
                filled = PastedModules.inCell(row, column, () -> switch (target) {
                    case SUBSYSTEM -> before.withSubsystem(row.text(column));
                    case NAME -> before.withName(row.text(column));
                    case NEW_SLOC -> before.withSize(before.size().withNewSloc(cells.amount(row, column)));
                    case LABOR_RATE -> before.withOwnLaborRate(plain(cells.amount(row, column)));
                });
            }
        }
        return filled;
    }

    private static double plain(Amount amount) {
        if (!amount.isPlain()) {
            throw new InvalidInputException("", "must be one number, not a range");
        }
        return amount.likely();
    }
}
