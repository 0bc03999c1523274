package dev.cocomo.formats.report;

import static dev.cocomo.formats.report.Wording.exact;
import static dev.cocomo.formats.report.Wording.hundredths;
import static dev.cocomo.formats.report.Wording.label;

import dev.cocomo.formats.report.Block.Entry;
import dev.cocomo.formats.table.OutputTable;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.estimate.ModuleEstimate;
import dev.cocomo.model.estimate.ScaleFactors;
import dev.cocomo.model.guide.Guide;
import dev.cocomo.model.parameters.Parameters;
import dev.cocomo.model.project.Actuals;
import dev.cocomo.model.project.CustomDriver;
import dev.cocomo.model.project.ModuleDefaults;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Reasons;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.Rated;
import dev.cocomo.model.rating.RatingRange;
import dev.cocomo.model.rating.ScaleFactor;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The settings, sizes and ratings that were entered, each with its reason. */
final class Inputs {
    private final Dossier dossier;
    private final Project project;
    private final Parameters parameters;
    private final ModuleDefaults defaults;

    private Inputs(Dossier dossier) {
        this.dossier = dossier;
        project = dossier.typed();
        parameters = dossier.model().parameters();
        defaults = Objects.requireNonNullElse(project.defaults(), ModuleDefaults.NONE);
    }

    /** By what they belong to. */
    private static Map<String, List<Entry>> groups(Dossier dossier) {
        Inputs inputs = new Inputs(dossier);
        Map<String, List<Entry>> groups = new LinkedHashMap<>();
        groups.put("Settings", inputs.settings());
        groups.put("Scale factors and schedule", inputs.projectRatings());
        groups.put("Process maturity questionnaire", inputs.processAreas());
        groups.put("Defaults for every module", inputs.defaults());
        groups.put("The project's own drivers", inputs.ownDrivers());
        List<ProjectModule> modules = inputs.project.modules();
        for (int i = 0; i < modules.size(); i++) {
            groups.put(
                    "Module: " + modules.get(i).name(),
                    inputs.module(modules.get(i), dossier.estimate().modules().get(i)));
        }
        groups.values().removeIf(List::isEmpty);
        return groups;
    }

    static Block.Section section(Dossier dossier) {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Note("Three values are low / likely / high. Ratings run"
                + " XL, VL, L, N, H, VH, XH, from extra low through nominal to extra high.")));
        groups(dossier)
                .forEach((title, entries) ->
                        blocks.addAll(List.of(new Block.Heading(title), new Block.Entries(entries))));
        return new Block.Section("Inputs", blocks);
    }

    static OutputTable table(Dossier dossier) {
        OutputTable table = new OutputTable("Inputs", List.of("Part", "Input", "Value", "Reason"));
        Map<String, List<Entry>> groups = groups(dossier);
        groups.put("Risks", register(dossier.typed()));
        groups.forEach((part, entries) ->
                entries.forEach(entry -> table.add(part, entry.label(), entry.value(), entry.reason())));
        return table;
    }

    /** The risk register; empty if there is none. */
    static List<Block> risks(Project project) {
        return project.riskRegister().isEmpty() ? List.of() : List.of(new Block.Entries(register(project)));
    }

    private static List<Entry> register(Project project) {
        return project.riskRegister().stream()
                .map(risk -> new Entry(
                        risk.name(),
                        exact(risk.probability() * 100) + "% likely. Multiplies the cost of "
                                + (risk.modules().isEmpty() ? "every module" : String.join(", ", risk.modules()))
                                + " by " + exact(risk.costFactor()) + ", and the schedule by "
                                + exact(risk.scheduleFactor()) + ".",
                        risk.notes().strip()))
                .toList();
    }

    private List<Entry> settings() {
        List<Entry> entries = new ArrayList<>();
        entries.add(new Entry("Stage", Wording.of(project.stage())));
        entries.add(new Entry(
                "Model", project.model() + ", which gave " + dossier.estimate().model()));
        entries.add(new Entry("Status", label(project.status())));
        entries.add(new Entry("Start date", Objects.toString(project.startDate(), "Not set")));
        project.allPauses()
                .forEach(pause -> entries.add(new Entry("Pause", "From " + pause.from() + " until " + pause.until())));
        entries.add(new Entry("Calendar", Schedules.of(project.span())));
        entries.add(new Entry("Currency", project.currency()));
        entries.add(new Entry(
                "Hours per person-month",
                exact(Estimator.hoursPerPersonMonth(project, dossier.model()))
                        + (project.hoursPerPersonMonth() == null ? ", the model's" : "")));
        addIfGiven(entries, "Correlation between uncertain inputs", project.correlation());
        addIfGiven(entries, "Lines were counted as", project.lineKind() == null ? null : label(project.lineKind()));
        project.tags().forEach((tag, value) -> entries.add(new Entry("Tag: " + tag, value)));
        Actuals actuals = Objects.requireNonNullElse(project.actuals(), new Actuals(null, null, null));
        addIfGiven(entries, "Actual effort (person-months)", actuals.effortPm());
        addIfGiven(entries, "Actual schedule (calendar months)", actuals.scheduleMonths());
        addIfGiven(entries, "Actual finish", actuals.finishDate());
        addIfGiven(entries, "Notes", project.notes());
        return entries;
    }

    private List<Entry> projectRatings() {
        List<Entry> entries = new ArrayList<>();
        for (ScaleFactor factor : ScaleFactor.values()) {
            String rating = project.scaleFactors().getOrDefault(factor, RatingRange.NOMINAL)
                    + (ScaleFactors.isAnswered(project, factor) ? ", overridden by the questionnaire" : "");
            entries.add(new Entry(
                    nameOf(factor),
                    rating + " (" + hundredths(ScaleFactors.value(project, parameters, factor)) + ")",
                    project.reason(factor.name())));
        }
        entries.add(rating(Driver.SCED, project.schedule(), "", project.reason(Driver.SCED.name())));
        return entries;
    }

    private List<Entry> processAreas() {
        return project.processAreas().entrySet().stream()
                .map(answer -> new Entry(label(answer.getKey()), label(answer.getValue())))
                .toList();
    }

    private List<Entry> defaults() {
        List<Entry> entries = new ArrayList<>();
        String reason = project.reason(Reasons.LABOR_RATE);
        if (defaults.laborRate() > 0 || !reason.isEmpty()) {
            entries.add(laborRate(defaults.laborRate(), "", reason));
        }
        for (Driver driver : project.stage().drivers()) {
            RatingRange rating = defaults.ratings().get(driver);
            String why = project.reason(driver.name());
            if (rating != null || !why.isEmpty()) {
                entries.add(rating(driver, Objects.requireNonNullElse(rating, RatingRange.NOMINAL), "", why));
            }
        }
        addKept(entries, defaults.keptRatings(), project::reason);
        return entries;
    }

    private List<Entry> ownDrivers() {
        List<Entry> entries = new ArrayList<>();
        for (CustomDriver driver : project.ownDrivers()) {
            entries.add(new Entry(
                    driver.name(),
                    "Factor " + exact(driver.factor()) + " on " + exact(driver.sharePercent()) + "% of the effort (x"
                            + hundredths(driver.multiplier()) + ")",
                    driver.source() + (driver.sourceDate() == null ? "" : " (" + driver.sourceDate() + ")")));
        }
        return entries;
    }

    private List<Entry> module(ProjectModule module, ModuleEstimate result) {
        List<Entry> entries = new ArrayList<>();
        addIfGiven(entries, "Subsystem", module.subsystem());
        Double points = result.newApplicationPoints();
        entries.add(new Entry(
                "Size",
                points == null
                        ? Wording.whole(result.sloc()) + " equivalent SLOC"
                        : Wording.tenths(points) + " new application points",
                module.reason(Reasons.SIZE)));
        entries.addAll(SizeEntries.of(module.size(), parameters));
        addIfGiven(
                entries,
                "Story points from the tracker",
                dossier.tracking().pointsByModule().get(module.name()));
        String reason = module.reason(Reasons.LABOR_RATE);
        if (module.hasOwnLaborRate() || defaults.laborRate() == 0) {
            entries.add(laborRate(module.laborRate(), "", reason));
        } else if (!reason.isEmpty()) {
            entries.add(laborRate(defaults.laborRate(), ", the default", reason));
        }
        addRatings(entries, module);
        addKept(entries, module.keptRatings(), module::reason);
        addIfGiven(entries, "Notes", module.notes());
        return entries;
    }

    /** Drivers that the module says nothing of share a row. */
    private void addRatings(List<Entry> entries, ProjectModule module) {
        List<String> inherited = new ArrayList<>();
        List<String> unrated = new ArrayList<>();
        for (Driver driver : project.stage().drivers()) {
            RatingRange own = module.ratings().get(driver);
            RatingRange shared = defaults.ratings().get(driver);
            String reason = module.reason(driver.name());
            if (own != null) {
                entries.add(rating(driver, own, "", reason));
            } else if (!reason.isEmpty()) {
                entries.add(rating(
                        driver, Objects.requireNonNullElse(shared, RatingRange.NOMINAL), ", the default", reason));
            } else if (shared != null || !project.reason(driver.name()).isEmpty()) {
                inherited.add(driver.name());
            } else if (driver != Driver.USR1 && driver != Driver.USR2) {
                unrated.add(driver.name());
            }
        }
        addIfGiven(entries, "As the project's defaults", String.join(", ", inherited));
        if (!unrated.isEmpty()) {
            entries.add(new Entry("Not rated, so Nominal", String.join(", ", unrated), ""));
        }
    }

    private static void addKept(
            List<Entry> entries, @Nullable Map<Driver, RatingRange> kept, UnaryOperator<String> reasons) {
        if (kept != null) {
            entries.add(new Entry(
                    "Kept for another stage, not counted",
                    kept.entrySet().stream()
                            .map(each -> {
                                String reason = reasons.apply(each.getKey().name());
                                return each.getKey() + " " + each.getValue()
                                        + (reason.isEmpty() ? "" : " (" + reason + ")");
                            })
                            .collect(Collectors.joining(", "))));
        }
    }

    private Entry rating(Driver driver, RatingRange rating, String remark, String reason) {
        double multiplier = parameters.table(project.stage().table()).value(driver, rating.likely());
        return new Entry(nameOf(driver), rating + " (x" + hundredths(multiplier) + ")" + remark, reason);
    }

    private Entry laborRate(double rate, String remark, String reason) {
        return new Entry(
                "Labour rate",
                rate == 0 ? "None, so no cost" : exact(rate) + " " + project.currency() + " per person-month" + remark,
                reason);
    }

    private static void addIfGiven(List<Entry> entries, String label, @Nullable Object value) {
        String text = value instanceof Double number ? exact(number) : Objects.toString(value, "");
        if (!text.isBlank()) {
            entries.add(new Entry(label, text));
        }
    }

    private static String nameOf(Rated rated) {
        return Guide.standard().about(rated).name() + " (" + rated.name() + ")";
    }
}
