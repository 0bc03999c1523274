package dev.cocomo.formats.report;

import dev.cocomo.formats.table.OutputTable;
import dev.cocomo.formats.table.TableWriter;
import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.EstimateInterval;
import dev.cocomo.model.estimate.ModuleEstimate;
import dev.cocomo.model.estimate.Subtotal;
import dev.cocomo.model.estimate.Totals;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.phase.Activity;
import dev.cocomo.model.phase.Lifecycle;
import dev.cocomo.model.phase.Phase;
import dev.cocomo.model.phase.PhaseDistribution;
import dev.cocomo.model.phase.Phases;
import dev.cocomo.model.phase.StaffingPlan;
import dev.cocomo.model.phase.Timeline;
import dev.cocomo.model.project.CustomDriver;
import dev.cocomo.model.project.FunctionPoints;
import dev.cocomo.model.project.ModuleDefaults;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.ScaleFactor;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An estimate as tables, with the columns of the USC tool's form and phase windows and a unit in every heading. */
public final class EstimateTables {
    private static final String EFFORT = "Effort (person-months)";
    private static final String SCHEDULE = "Schedule (calendar months)";
    private static final String STAFF = "Staff (people)";

    private EstimateTables() {}

    /** The Component Level Estimation Form: a row for each module and each subsystem, then the project's totals. */
    public static OutputTable form(Project project, Estimate estimate) {
        String money = estimate.currency();
        List<ProjectModule> resolved = project.resolved().modules();
        OutputTable table = new OutputTable(
                "Main",
                List.of(
                        "Row",
                        "Name",
                        "Size (SLOC)",
                        "Labor rate (" + money + " per person-month)",
                        "EAF",
                        "Language",
                        "Nominal effort (person-months)",
                        EFFORT,
                        SCHEDULE,
                        "Productivity (SLOC per person-month)",
                        cost(estimate),
                        "Cost per SLOC (" + money + ")",
                        STAFF,
                        "Risk",
                        "Subsystem",
                        "Priced"));
        for (int i = 0; i < estimate.modules().size(); i++) {
            ModuleEstimate module = estimate.modules().get(i);
            FunctionPoints functionPoints = project.modules().get(i).size().functionPoints();
            table.add(
                    "Module",
                    module.name(),
                    module.sloc(),
                    module.laborRate(),
                    module.eaf(),
                    functionPoints == null ? null : functionPoints.language(),
                    module.nominalEffortPm(),
                    module.effortPm(),
                    null,
                    module.slocPerPm(),
                    module.cost(),
                    module.costPerSloc(),
                    module.staff(),
                    module.risk().total(),
                    project.modules().get(i).subsystem(),
                    priced(Stream.of(resolved.get(i))));
        }
        estimate.subsystems()
                .forEach(subtotal ->
                        addSubtotal(table, subtotal, estimate.mostLikely().scheduleMonths(), resolved));
        ranges(estimate).forEach((name, row) -> {
            boolean likely = name.equals("Most likely");
            // The interval's effort and schedule are each by itself, so no team has their ratio.
            boolean hasStaff = !name.contains("80%");
            table.add(
                    name,
                    project.name(),
                    estimate.sloc(),
                    null,
                    null,
                    null,
                    likely ? estimate.nominalEffortPm() : null,
                    row.effortPm(),
                    row.scheduleMonths(),
                    row.slocPerPm(),
                    row.cost(),
                    row.costPerSloc(),
                    hasStaff ? row.staff() : null,
                    likely ? estimate.totalRisk() : null,
                    null,
                    priced(resolved.stream()));
        });
        return table;
    }

    private static void addSubtotal(
            OutputTable table, Subtotal subtotal, double scheduleMonths, List<ProjectModule> modules) {
        Totals row = Totals.of(subtotal.sloc(), subtotal.effortPm(), scheduleMonths, subtotal.cost());
        table.add(
                "Subsystem",
                subtotal.name(),
                subtotal.sloc(),
                null,
                null,
                null,
                null,
                row.effortPm(),
                null,
                row.slocPerPm(),
                row.cost(),
                row.costPerSloc(),
                row.staff(),
                null,
                subtotal.name(),
                priced(modules.stream().filter(module -> subtotal.name().equals(module.subsystem()))));
    }

    /** Programs read the costs as numbers, so this says when a 0 or a low one means that a rate is missing. */
    private static String priced(Stream<ProjectModule> modules) {
        List<Boolean> rated =
                modules.map(ProjectModule::hasOwnLaborRate).distinct().toList();
        return rated.size() > 1 ? "partly" : rated.contains(true) ? "yes" : "no";
    }

    /** Both life cycles, for the project and then each module. A row without an activity is its phase's total. */
    public static OutputTable phases(Estimate estimate) {
        OutputTable table = new OutputTable(
                "Phases",
                List.of(
                        "Life cycle",
                        "Module",
                        "Phase",
                        "Activity",
                        "In estimate",
                        "Effort (%)",
                        EFFORT,
                        "Schedule (%)",
                        SCHEDULE,
                        STAFF,
                        cost(estimate)));
        for (Lifecycle lifecycle : Lifecycle.values()) {
            addPhases(table, Phases.of(estimate, lifecycle));
            estimate.modules().forEach(module -> addPhases(table, Phases.of(estimate, module, lifecycle)));
        }
        return table;
    }

    /** Every table, and any others, as the sheets of one workbook. */
    static byte[] workbook(Project project, Estimate estimate, OutputTable... others) {
        return TableWriter.xlsx(Stream.concat(
                        Stream.of(
                                form(project, estimate),
                                phases(estimate),
                                staffing(project, estimate),
                                ratings(project.resolved()),
                                about(project, estimate)),
                        Stream.of(others))
                .toList());
    }

    private static Map<String, Totals> ranges(Estimate estimate) {
        Map<String, Totals> rows = new LinkedHashMap<>();
        rows.put("Optimistic", estimate.optimistic());
        rows.put("Most likely", estimate.mostLikely());
        rows.put("Pessimistic", estimate.pessimistic());
        EstimateInterval interval = estimate.interval();
        String name = interval.origin() == EstimateInterval.Origin.CALIBRATION ? "Calibrated 80% " : "80% ";
        rows.put(name + "low", interval.low());
        rows.put(name + "high", interval.high());
        return rows;
    }

    private static void addPhases(OutputTable table, PhaseDistribution distribution) {
        String lifecycle = Words.of(distribution.lifecycle());
        for (Phase phase : distribution.phases()) {
            String inEstimate = phase.inEstimate() ? "yes" : "no";
            table.add(
                    lifecycle,
                    distribution.module(),
                    phase.name(),
                    null,
                    inEstimate,
                    phase.effortPercent(),
                    phase.effortPm(),
                    phase.schedulePercent(),
                    phase.scheduleMonths(),
                    phase.staff(),
                    phase.cost());
            for (Activity activity : phase.activities()) {
                table.add(
                        lifecycle,
                        distribution.module(),
                        phase.name(),
                        activity.name(),
                        inEstimate,
                        activity.effortPercent(),
                        activity.effortPm(),
                        null,
                        activity.scheduleMonths(),
                        activity.staff(),
                        activity.cost());
            }
        }
    }

    private static OutputTable staffing(Project project, Estimate estimate) {
        Timeline timeline = Timeline.of(project, estimate);
        String phases = timeline.lifecycle() == Lifecycle.MBASE ? "MBASE phases" : "Waterfall phases";
        OutputTable table = new OutputTable(
                "Staffing", List.of("Month number", "Month", phases, STAFF, cost(estimate), "Cost so far"));
        for (StaffingPlan.PlanMonth month : StaffingPlan.of(timeline, estimate.mostLikely(), timeline.lifecycle())
                .months()) {
            table.add(
                    month.number(),
                    month.month(),
                    String.join(", ", month.effortPmByPhase().keySet()),
                    month.staff(),
                    month.cost(),
                    month.cumulativeCost());
        }
        return table;
    }

    private static OutputTable ratings(Project project) {
        List<Driver> drivers = project.stage().drivers();
        OutputTable table = new OutputTable(
                "Ratings",
                Stream.concat(Stream.of("Module"), drivers.stream().map(Driver::name))
                        .toList());
        for (ProjectModule module : project.modules()) {
            table.addRow(Stream.concat(
                            Stream.of(module.name()),
                            drivers.stream().map(driver -> module.rating(driver).toString()))
                    .toList());
        }
        return table;
    }

    private static OutputTable about(Project project, Estimate estimate) {
        OutputTable table = new OutputTable("About", List.of("Item", "Value"))
                .add("Project", project.name())
                .add("Notes", project.notes())
                .add("Stage", Words.of(estimate.stage()))
                .add("Model", estimate.model())
                .add("Start date", project.startDate())
                .add("Planned finish", Timeline.of(project, estimate).finishDate())
                .add("SCED", project.schedule());
        for (ScaleFactor factor : ScaleFactor.values()) {
            boolean fromAreas =
                    factor == ScaleFactor.PMAT && !project.processAreas().isEmpty();
            table.add(factor, project.rating(factor) + (fromAreas ? ", unless the process areas are scored" : ""));
        }
        addDefaults(table, project);
        table.add("Sum of scale factors", estimate.scaleFactorSum()).add("Effort exponent", estimate.exponent());
        estimate.warnings().forEach(warning -> table.add("Warning", warning));
        return table;
    }

    private static void addDefaults(OutputTable table, Project project) {
        ModuleDefaults defaults = project.defaults();
        if (defaults != null) {
            if (defaults.laborRate() > 0) {
                table.add("Default labor rate", defaults.laborRate());
            }
            defaults.ratings().forEach((driver, rating) -> table.add("Default " + driver, rating));
        }
        for (CustomDriver driver : project.ownDrivers()) {
            table.add(driver.name() + ": multiplier", driver.multiplier())
                    .add(driver.name() + ": factor", driver.factor())
                    .add(driver.name() + ": share of effort (%)", driver.sharePercent())
                    .add(
                            driver.name() + ": source",
                            driver.source() + (driver.sourceDate() == null ? "" : " (" + driver.sourceDate() + ")"));
        }
    }

    private static String cost(Estimate estimate) {
        return "Cost (" + estimate.currency() + ")";
    }
}
