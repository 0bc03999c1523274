package dev.cocomo.calibration.page;

import dev.cocomo.kit.page.Chart;
import dev.cocomo.kit.page.Formats;
import dev.cocomo.kit.page.XyChart;
import dev.cocomo.kit.page.XyChart.Point;
import dev.cocomo.model.calibration.Accuracy;
import dev.cocomo.model.calibration.CalibrationResult;
import dev.cocomo.model.calibration.Residual;
import dev.cocomo.model.parameters.DriverTable;
import dev.cocomo.model.rating.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A calibration's result, arranged for reading.
 *
 * @param worst the projects that were predicted least well, of all that were used
 */
public record ResultView(CalibrationResult result, List<Residual> worst) {
    /** One way of holding projects out, and how both models did. */
    public record Test(String name, String meaning, Accuracy current, Accuracy fitted) {}

    /** A row of a table of drivers, with a cell for every level. */
    public record Retuned(String name, double strength, boolean reversed, List<Cell> cells) {}

    /** Both are absent where the driver has no such level. */
    public record Cell(@Nullable Double current, @Nullable Double fitted) {}

    public List<Test> tests() {
        List<Test> tests = new ArrayList<>();
        tests.add(new Test(
                "Each project held out",
                "Predicted from all the others",
                result.currentValidation(),
                result.validation()));
        add(tests, "Whole groups held out", "Predicted from other groups only", result.groupedValidation());
        add(tests, "Forward in time", "Predicted from earlier projects only", result.chronologicalValidation());
        add(tests, "Schedule, each project held out", "Durations in place of efforts", result.scheduleValidation());
        return tests;
    }

    private static void add(
            List<Test> tests, String name, String meaning, CalibrationResult.@Nullable Comparison test) {
        if (test != null) {
            tests.add(new Test(name, meaning, test.currentValidation(), test.validation()));
        }
    }

    public Chart chart() {
        int shown = result.residuals().size();
        String title = "Estimated against actual effort"
                + (shown < result.projectCount() ? ", first " + Formats.count(shown, "project") : "");
        return new XyChart(title, "Actual effort (PM)", "Estimated effort (PM)")
                .points("New model, held out", points(Residual::heldOutEffortPm, "new"))
                .points("Current model", points(Residual::currentEffortPm, "current"))
                .logarithmic()
                .diagonal();
    }

    private List<Point> points(ToDoubleFunction<Residual> estimate, String model) {
        return result.residuals().stream()
                .map(one ->
                        new Point(one.name() + " (" + model + ")", one.actualEffortPm(), estimate.applyAsDouble(one)))
                .toList();
    }

    /** The held-out estimate's excess over the actual, as a fraction of it. */
    public double miss(Residual residual) {
        return Math.expm1(residual.logError());
    }

    public List<Level> levels() {
        return List.of(Level.values());
    }

    public List<Retuned> drivers() {
        return result.drivers().stream()
                .map(change -> new Retuned(
                        change.driver()
                                + (change.table().equals(DriverTable.EARLY_DESIGN.field()) ? " (Early Design)" : ""),
                        change.strength(),
                        change.reversed(),
                        levels().stream()
                                .map(level -> new Cell(
                                        change.currentValues().get(level),
                                        change.values().get(level)))
                                .toList()))
                .toList();
    }
}
