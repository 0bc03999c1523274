package dev.cocomo.cli.calibrate;

import static dev.cocomo.formats.report.TextTable.figure;

import dev.cocomo.formats.archive.ArchiveReading;
import dev.cocomo.formats.archive.ArchiveReading.ColumnReading;
import dev.cocomo.formats.report.TextTable;
import dev.cocomo.model.calibration.Accuracy;
import dev.cocomo.model.calibration.CalibrationResult;
import dev.cocomo.model.calibration.CalibrationResult.Comparison;
import dev.cocomo.model.calibration.Constants;
import dev.cocomo.model.calibration.DriverChange;
import dev.cocomo.model.calibration.Recommendation;
import dev.cocomo.model.calibration.Residual;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.parameters.LearnedInterval;
import dev.cocomo.model.rating.Level;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A calibration as plain text, the current model beside the new one. */
final class CalibrationReport {

    private static final int OUTLIERS_SHOWN = 20;

    private final CalibrationResult result;
    private final List<String> sections = new ArrayList<>();

    private CalibrationReport(CalibrationResult result) {
        this.result = result;
    }

    static String of(CalibrationResult result, ArchiveReading reading) {
        CalibrationReport report = new CalibrationReport(result);
        report.heading(reading);
        report.constants();
        report.accuracy("Each project held out", result.currentValidation(), result.validation());
        report.harderTest("Whole groups held out", result.groupedValidation());
        report.harderTest("Forward in time", result.chronologicalValidation());
        report.harderTest("Schedule, each project held out", result.scheduleValidation());
        report.interval();
        report.recommendation();
        report.drivers();
        report.outliers();
        return String.join("\n", report.sections);
    }

    private void heading(ArchiveReading reading) {
        sections.add("Calibrated " + result.baseModel() + " on " + figure(result.projectCount(), 0)
                + " projects by the " + Words.of(result.method()) + " method.\n");
        Map<String, List<String>> byRole = new LinkedHashMap<>();
        for (ColumnReading column : reading.columns()) {
            boolean rating = Character.isUpperCase(column.readAs().charAt(0));
            String role =
                    (rating ? "ratings" : column.readAs()) + (column.unit() == null ? "" : " (" + column.unit() + ")");
            byRole.computeIfAbsent(role, unused -> new ArrayList<>()).add(TextTable.printable(column.name()));
        }
        if (!byRole.isEmpty()) {
            sections.add(byRole.entrySet().stream()
                    .map(role -> "Read as " + role.getKey() + ": " + String.join(", ", role.getValue()) + "\n")
                    .collect(Collectors.joining()));
        }
    }

    private void constants() {
        Constants now = result.currentParameters();
        Constants next = result.parameters();
        sections.add(new TextTable()
                .add("Parameter", "Current", "New")
                .add("A, effort constant", figure(now.a(), 3), figure(next.a(), 3))
                .add("B, effort exponent", figure(now.b(), 3), figure(next.b(), 3))
                .add("C, schedule constant", figure(now.c(), 3), figure(next.c(), 3))
                .add("D, schedule exponent", figure(now.d(), 3), figure(next.d(), 3))
                .toString());
    }

    private void harderTest(String title, @Nullable Comparison test) {
        if (test != null) {
            accuracy(title, test.currentValidation(), test.validation());
        }
    }

    private void accuracy(String title, Accuracy now, Accuracy next) {
        sections.add(new TextTable()
                .add(title + " (" + figure(next.projectCount(), 0) + " tested)", "Current", "New")
                .add("Within 25% of the actual, PRED(25)", percent(now.pred25()), percent(next.pred25()))
                .add("Within 30% of the actual, PRED(30)", percent(now.pred30()), percent(next.pred30()))
                .add("Median relative error", percent(now.medianRelativeError()), percent(next.medianRelativeError()))
                .add(
                        "Mean absolute log error",
                        figure(now.meanAbsoluteLogError(), 3),
                        figure(next.meanAbsoluteLogError(), 3))
                .add(
                        "Actuals inside the classic range",
                        percent(now.classicRangeCoverage()),
                        percent(next.classicRangeCoverage()))
                .add(
                        "Actuals inside the 80% interval",
                        percent(now.intervalCoverage()), percent(next.intervalCoverage()))
                .toString());
    }

    private void interval() {
        LearnedInterval interval = result.interval();
        if (interval != null) {
            sections.add("With the new model, expect 80% of actual efforts between " + figure(interval.lowFactor(), 2)
                    + " and " + figure(interval.highFactor(), 2) + " times the estimate.\n"
                    + schedule(interval.schedule()));
        }
    }

    private static String schedule(LearnedInterval.@Nullable Schedule learned) {
        return learned == null
                ? "The schedule's own error stays that of the public archives.\n"
                : "Expect 80% of actual schedules between " + figure(learned.lowFactor(), 2) + " and "
                        + figure(learned.highFactor(), 2) + " times the estimate.\n";
    }

    private void recommendation() {
        Recommendation recommendation = result.recommendation();
        if (recommendation != null) {
            sections.add("Recommended: " + recommendation.reason() + "\n");
        }
    }

    private void drivers() {
        if (result.drivers().isEmpty()) {
            return;
        }
        TextTable table = new TextTable().add("Re-tuned row", "XL", "VL", "L", "N", "H", "VH", "XH", "Strength");
        for (DriverChange change : result.drivers()) {
            String name = change.driver() + (change.table().equals("earlyDesign") ? " (Early Design)" : "");
            table.add(row(name + ", current", change.currentValues(), ""));
            table.add(row(
                    name + ", new",
                    change.values(),
                    figure(change.strength(), 2) + (change.reversed() ? " reversed" : "")));
        }
        sections.add(table.toString());
    }

    private static String[] row(String name, Map<Level, Double> values, String last) {
        Stream<String> cells =
                Stream.of(Level.values()).map(values::get).map(value -> value == null ? "" : figure(value, 2));
        return Stream.of(Stream.of(name), cells, Stream.of(last))
                .flatMap(part -> part)
                .toArray(String[]::new);
    }

    private void outliers() {
        if (result.outlierCount() == 0) {
            return;
        }
        TextTable table = new TextTable()
                .add(
                        "Outliers (" + figure(result.outlierCount(), 0) + "), worst first",
                        "SLOC",
                        "Actual PM",
                        "Held-out PM");
        result.residuals().stream()
                .filter(Residual::outlier)
                .sorted(Comparator.comparingDouble(residual -> -Math.abs(residual.logError())))
                .limit(OUTLIERS_SHOWN)
                .forEach(one -> table.add(
                        one.name(),
                        figure(one.sloc(), 0),
                        figure(one.actualEffortPm(), 1),
                        figure(one.heldOutEffortPm(), 1)));
        sections.add(table.toString());
    }

    private static String percent(@Nullable Double share) {
        return share == null ? "-" : figure(100 * share, 1) + "%";
    }
}
