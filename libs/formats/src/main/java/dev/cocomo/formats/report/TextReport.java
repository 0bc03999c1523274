package dev.cocomo.formats.report;

import static dev.cocomo.formats.report.TextTable.figure;
import static dev.cocomo.formats.report.TextTable.printable;

import dev.cocomo.model.analogy.Correction;
import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.ModuleEstimate;
import dev.cocomo.model.estimate.Totals;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.phase.Lifecycle;
import dev.cocomo.model.phase.Phase;
import dev.cocomo.model.phase.Phases;
import dev.cocomo.model.project.LineKind;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.Stage;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.Rated;
import dev.cocomo.model.rating.RatingRange;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** An estimate for people to read. Every figure stands under its unit, and "months" never stands alone. */
public final class TextReport {
    private static final String EFFORT = "person-months";
    private static final String SCHEDULE = "calendar months";

    private TextReport() {}

    /** The report without the estimate's warnings, for a caller that shows them elsewhere. */
    public static String of(Project project, Estimate estimate) {
        return String.join(
                "\n",
                heading(project, estimate),
                totals(estimate) + similarProjects(estimate),
                modules(estimate),
                phases(estimate),
                ratings(project, estimate));
    }

    /** The report as a document that stands alone. */
    public static String withWarnings(Project project, Estimate estimate) {
        String warnings = estimate.warnings().stream()
                .map(warning -> "- " + printable(warning) + "\n")
                .collect(Collectors.joining());
        return of(project, estimate) + (warnings.isEmpty() ? "" : "\nWarnings\n" + warnings);
    }

    private static String heading(Project project, Estimate estimate) {
        Totals likely = estimate.mostLikely();
        String size =
                estimate.stage() == Stage.APPLICATION_COMPOSITION ? "" : ", " + figure(estimate.sloc(), 0) + " SLOC";
        LineKind kind = project.lineKind();
        String counted = kind == null ? "" : ", counted as " + Words.of(kind) + " lines";
        return printable(project.name()) + "\n"
                + "Stage " + Words.of(estimate.stage()) + ", model " + estimate.model() + size + counted + "\n\n"
                + "Most likely: " + figure(likely.effortPm(), 1) + " " + EFFORT + " of effort over "
                + figure(likely.scheduleMonths(), 1) + " " + SCHEDULE + ", with " + figure(likely.staff(), 1)
                + " people on average.\n";
    }

    private static String totals(Estimate estimate) {
        TextTable table = new TextTable()
                .add("", "Effort", "Schedule", "Staff", "Cost", "SLOC per", "Cost per")
                .add("", EFFORT, SCHEDULE, "people", estimate.currency(), "person-month", "SLOC");
        EstimateTables.ranges(estimate)
                .forEach((name, row) -> table.add(
                        name,
                        figure(row.effortPm(), 1),
                        figure(row.scheduleMonths(), 1),
                        figure(row.staff(), 1),
                        figure(row.cost(), 0),
                        figure(row.slocPerPm(), 1),
                        figure(row.costPerSloc(), 2)));
        return table + estimate.intervalBasis() + "\n";
    }

    private static String similarProjects(Estimate estimate) {
        Correction analogy = estimate.analogy();
        if (analogy == null) {
            return "";
        }
        TextTable table = new TextTable()
                .add("Most similar finished projects", "Size", "Actual effort")
                .add("", "SLOC", EFFORT);
        analogy.similarProjects()
                .forEach(like -> table.add(like.name(), figure(like.sloc(), 0), figure(like.actualEffortPm(), 1)));
        return "\n" + table + "Analogy multiplied the effort by " + figure(analogy.factor(), 2) + ".\n";
    }

    private static String modules(Estimate estimate) {
        TextTable table = new TextTable()
                .add("Module", "Size", "EAF", "Nominal effort", "Effort", "Staff", "Cost", "Risk")
                .add("", "SLOC", "", EFFORT, EFFORT, "people", estimate.currency(), "");
        for (ModuleEstimate module : estimate.modules()) {
            table.add(
                    module.name(),
                    figure(module.sloc(), 0),
                    figure(module.eaf(), 2),
                    figure(module.nominalEffortPm(), 1),
                    figure(module.effortPm(), 1),
                    figure(module.staff(), 1),
                    figure(module.cost(), 0),
                    figure(module.risk().total(), 1));
        }
        return table.toString();
    }

    private static String phases(Estimate estimate) {
        TextTable table = new TextTable()
                .add("Waterfall phase", "Effort", "Schedule", "Staff", "Cost")
                .add("", EFFORT, SCHEDULE, "people", estimate.currency());
        for (Phase phase : Phases.of(estimate, Lifecycle.WATERFALL).phases()) {
            table.add(
                    phase.name() + (phase.inEstimate() ? "" : " *"),
                    figure(phase.effortPm(), 1),
                    figure(phase.scheduleMonths(), 1),
                    figure(phase.staff(), 1),
                    figure(phase.cost(), 0));
        }
        return table + "* On top of the estimate above.\n";
    }

    private static String ratings(Project project, Estimate estimate) {
        StringBuilder text = new StringBuilder("Scale factors sum to " + figure(estimate.scaleFactorSum(), 2)
                + ". Ratings that are not listed are Nominal.\n");
        Map<Rated, RatingRange> overall = new LinkedHashMap<>(project.scaleFactors());
        overall.put(Driver.SCED, project.schedule());
        text.append(listed("Project", overall));
        if (!project.processAreas().isEmpty()) {
            text.append("  Scored answers on the process areas take the place of PMAT.\n");
        }
        project.modules().forEach(module -> text.append(listed(module.name(), module.ratings())));
        return text.toString();
    }

    private static String listed(String owner, Map<? extends Rated, RatingRange> ratings) {
        String list = ratings.entrySet().stream()
                .filter(rating -> !rating.getValue().equals(RatingRange.NOMINAL))
                .map(rating -> rating.getKey().name() + " " + rating.getValue())
                .collect(Collectors.joining(", "));
        return list.isEmpty() ? "" : "  " + printable(owner) + ": " + list + "\n";
    }
}
