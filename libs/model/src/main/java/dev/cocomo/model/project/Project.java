package dev.cocomo.model.project;

import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.WhenOmitted;
import dev.cocomo.model.parameters.ModelChoice;
import dev.cocomo.model.parameters.Parameters;
import dev.cocomo.model.rating.Compliance;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.ProcessArea;
import dev.cocomo.model.rating.Rating;
import dev.cocomo.model.rating.RatingRange;
import dev.cocomo.model.rating.Ratings;
import dev.cocomo.model.rating.ScaleFactor;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Everything that is said about a project. Start one with {@link #builder(String)} or {@link #of}.
 *
 * @param scaleFactors one that is left out is Nominal
 * @param processAreas answers to the process maturity questionnaire; if any carries a score, they set PMAT
 * @param schedule the SCED rating
 * @param hoursPerPersonMonth overrides the model's
 * @param lineKind what was counted, where sizes came from a count; it changes no figure
 * @param calendar what the start date and the planned finish enclose; absent for the phases that the estimate covers
 * @param reasons for the ratings of the whole project, by their codes
 * @param defaults what modules take where they say nothing; read them through {@link #resolved()}
 * @param risks the register of discrete risks; read it through {@link #riskRegister()}
 * @param correlation between every two uncertain inputs in a simulation, from 0 to 1; absent for none
 * @param pauses in order; read them through {@link #allPauses()}
 */
public record Project(
        String name,
        @WhenOmitted("") String notes,
        @WhenOmitted("post-architecture") Stage stage,
        @WhenOmitted("default") ModelChoice model,
        Map<ScaleFactor, RatingRange> scaleFactors,
        Map<ProcessArea, Compliance> processAreas,
        @WhenOmitted("N") RatingRange schedule,
        @Nullable Double hoursPerPersonMonth,
        @WhenOmitted("USD") String currency,
        @Nullable LocalDate startDate,
        @WhenOmitted("planned") Status status,
        @Nullable Actuals actuals,
        Map<String, String> tags,
        List<ProjectModule> modules,
        @Nullable LineKind lineKind,
        @Nullable CalendarSpan calendar,
        @Nullable Basis basis,
        @Nullable Map<String, String> reasons,
        @Nullable ModuleDefaults defaults,
        @Nullable List<CustomDriver> customDrivers,
        @Nullable List<ProjectRisk> risks,
        @Nullable Double correlation,
        @Nullable List<Pause> pauses) {

    public static final int MOST_MODULES = 1000;
    public static final int MOST_TAGS = 100;

    public Project {
        Ratings<ScaleFactor> factors = Ratings.of(scaleFactors);
        currency = currency.strip().toUpperCase(Locale.ROOT);
        Checks checks = new Checks()
                .name("name", name)
                .text("notes", notes, Checks.LONGEST_NOTES)
                .date("startDate", startDate);
        factors.check(checks, "scaleFactors.");
        Driver.SCED.check(checks, "", "schedule", schedule);
        if (hoursPerPersonMonth != null) {
            checks.between("hoursPerPersonMonth", hoursPerPersonMonth, 1, Parameters.MOST_HOURS);
        }
        ProjectChecks.currency(checks, currency);
        ProjectChecks.actuals(checks, status, actuals, startDate);
        ProjectChecks.tags(checks, tags);
        ProjectChecks.modules(checks, stage, modules);
        ProjectChecks.defaults(checks, stage, defaults);
        customDrivers = ProjectChecks.customDrivers(checks, customDrivers);
        reasons = Reasons.checked(checks, reasons, Reasons.OF_PROJECT);
        risks = ProjectRisk.checked(checks, risks);
        pauses = Pause.checked(checks, pauses);
        if (correlation != null) {
            checks.between("correlation", correlation, 0, 1);
        }
        checks.done();
        calendar = calendar == CalendarSpan.ESTIMATED_PHASES ? null : calendar;
        basis = Basis.NONE.equals(basis) ? null : basis;
        scaleFactors = factors;
        processAreas = processAreas.isEmpty() ? Map.of() : Collections.unmodifiableMap(new EnumMap<>(processAreas));
        tags = tags.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(tags));
        modules = List.copyOf(modules);
        defaults = ModuleDefaults.NONE.equals(defaults) ? null : defaults;
    }

    /** A project that has none of the later components. */
    public Project(
            String name,
            String notes,
            Stage stage,
            ModelChoice model,
            Map<ScaleFactor, RatingRange> scaleFactors,
            Map<ProcessArea, Compliance> processAreas,
            RatingRange schedule,
            @Nullable Double hoursPerPersonMonth,
            String currency,
            @Nullable LocalDate startDate,
            Status status,
            @Nullable Actuals actuals,
            Map<String, String> tags,
            List<ProjectModule> modules) {
        this(
                name,
                notes,
                stage,
                model,
                scaleFactors,
                processAreas,
                schedule,
                hoursPerPersonMonth,
                currency,
                startDate,
                status,
                actuals,
                tags,
                modules,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    /** A Post-Architecture project with every default. */
    public static Project of(String name, ProjectModule... modules) {
        return builder(name).modules(List.of(modules)).build();
    }

    public static ProjectBuilder builder(String name) {
        return new ProjectBuilder(name);
    }

    public ProjectBuilder toBuilder() {
        return builder(name)
                .notes(notes)
                .stage(stage)
                .model(model)
                .scaleFactors(scaleFactors)
                .processAreas(processAreas)
                .schedule(schedule)
                .hoursPerPersonMonth(hoursPerPersonMonth)
                .currency(currency)
                .startDate(startDate)
                .status(status)
                .actuals(actuals)
                .tags(tags)
                .modules(modules)
                .lineKind(lineKind)
                .risks(risks)
                .correlation(correlation)
                .pauses(pauses)
                .calendar(calendar)
                .basis(basis)
                .reasons(reasons)
                .defaults(defaults)
                .customDrivers(customDrivers);
    }

    /**
     * The same project written out in full: each module holds the ratings and labour rate that apply to it, and there
     * are no defaults. Whatever computes or reports on modules starts from this.
     */
    public Project resolved() {
        return defaults == null
                ? this
                : toBuilder()
                        .defaults(null)
                        .modules(modules.stream().map(defaults::fill).toList())
                        .build();
    }

    /** The {@code customDrivers}; empty if there are none. */
    public List<CustomDriver> ownDrivers() {
        return customDrivers == null ? List.of() : customDrivers;
    }

    /** At another stage. Ratings that it lacks are kept aside, and those that were kept for it come back. */
    public Project atStage(Stage value) {
        return toBuilder()
                .stage(value)
                .defaults(defaults == null ? null : defaults.atStage(value))
                .modules(modules.stream().map(module -> module.atStage(value)).toList())
                .build();
    }

    /** The likely rating of a scale factor, as it was given; the questionnaire plays no part. */
    public Rating rating(ScaleFactor factor) {
        return Ratings.of(scaleFactors).likely(factor);
    }

    public CalendarSpan span() {
        return calendar == null ? CalendarSpan.ESTIMATED_PHASES : calendar;
    }

    /** Why a scale factor or driver is rated as it is for the whole project; empty if that is not said. */
    public String reason(String subject) {
        return Reasons.find(reasons, subject);
    }

    public List<Pause> allPauses() {
        return pauses == null ? List.of() : pauses;
    }

    public List<ProjectRisk> riskRegister() {
        return risks == null ? List.of() : risks;
    }

    public Optional<ProjectModule> module(String moduleName) {
        return modules.stream().filter(each -> each.name().equals(moduleName)).findFirst();
    }

    public Project withName(String value) {
        return toBuilder().name(value).build();
    }

    public Project withNotes(String value) {
        return toBuilder().notes(value).build();
    }

    public Project withModel(ModelChoice value) {
        return toBuilder().model(value).build();
    }

    public Project withSchedule(RatingRange value) {
        return toBuilder().schedule(value).build();
    }

    public Project withModules(List<ProjectModule> value) {
        return toBuilder().modules(value).build();
    }

    /** Adds a tracker's story points to those typed in. Names that match no module are passed over. */
    public Project plusPoints(Map<String, Double> pointsByModule) {
        if (pointsByModule.isEmpty()) {
            return this;
        }
        List<ProjectModule> grown = new ArrayList<>(modules.size());
        for (ProjectModule each : modules) {
            double points = pointsByModule.getOrDefault(each.name(), 0.0);
            try {
                grown.add(points == 0 ? each : each.withSize(each.size().plusPoints(points)));
            } catch (InvalidInputException e) {
                throw e.under("modules[" + grown.size() + "].size");
            }
        }
        return withModules(grown);
    }
}
