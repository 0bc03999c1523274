package dev.cocomo.cli.estimate;

import static dev.cocomo.formats.report.TextTable.figure;

import dev.cocomo.cli.input.Figures;
import dev.cocomo.cli.input.Subject;
import dev.cocomo.cli.output.Columns;
import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.Totals;
import dev.cocomo.model.input.Words;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Limits on an estimate, with which a build can be failed. */
final class LimitFlags {
    enum Row {
        LIKELY,
        HIGH;

        @Override
        public String toString() {
            return Words.of(this);
        }
    }

    /** @param figure {@code effortPm} or {@code cost}, as the estimate's rows name it */
    public record Verdict(String figure, Row of, double value, double limit, boolean kept, String sentence) {}

    @Option(names = "--max-effort", paramLabel = "PERSON-MONTHS", description = "Exit with 3 if the effort is higher.")
    @Nullable
    String effort;

    @Option(names = "--max-cost", paramLabel = "AMOUNT", description = "The same for cost. Every module needs a rate.")
    @Nullable
    String cost;

    @Option(
            names = "--limit-on",
            paramLabel = "likely|high",
            description =
                    "Whether the limits hold the most likely figure (the default) or the top of the 80%% interval.")
    Row row = Row.LIKELY;

    List<Verdict> judge(Subject subject) {
        Estimate estimate = subject.estimate();
        Totals totals = row == Row.HIGH ? estimate.interval().high() : estimate.mostLikely();
        List<Verdict> verdicts = new ArrayList<>();
        if (effort != null) {
            double limit = Figures.small("--max-effort", effort);
            verdicts.add(verdict("effortPm", "effort", totals.effortPm(), limit, Columns.EFFORT, 1));
        }
        if (cost != null) {
            double limit = Figures.large("--max-cost", cost);
            subject.requireWholeCost("--max-cost");
            verdicts.add(verdict("cost", "cost", totals.cost(), limit, estimate.currency(), 0));
        }
        return verdicts;
    }

    private Verdict verdict(String field, String name, double value, double limit, String unit, int fewestDecimals) {
        // A figure just over its limit must not be printed as equal to it.
        int decimals = fewestDecimals;
        while (value != limit && decimals < 6 && figure(value, decimals).equals(figure(limit, decimals))) {
            decimals++;
        }
        boolean kept = value <= limit;
        String sentence = (row == Row.HIGH ? "The top of the 80% interval for " : "The most likely ") + name + ", "
                + figure(value, decimals) + " " + unit + ", is " + (kept ? "within" : "over") + " the limit of "
                + figure(limit, decimals) + ".";
        return new Verdict(field, row, value, limit, kept, sentence);
    }
}
