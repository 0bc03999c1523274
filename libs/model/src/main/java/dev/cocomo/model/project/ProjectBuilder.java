package dev.cocomo.model.project;

import dev.cocomo.model.parameters.ModelChoice;
import dev.cocomo.model.rating.Compliance;
import dev.cocomo.model.rating.ProcessArea;
import dev.cocomo.model.rating.RatingRange;
import dev.cocomo.model.rating.Ratings;
import dev.cocomo.model.rating.ScaleFactor;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts a {@link Project} together, starting from the defaults. It is checked when it is built. */
public final class ProjectBuilder {
    private String name;
    private String notes = "";
    private Stage stage = Stage.POST_ARCHITECTURE;
    private ModelChoice model = ModelChoice.DEFAULT;
    private Map<ScaleFactor, RatingRange> scaleFactors = Map.of();
    private Map<ProcessArea, Compliance> processAreas = Map.of();
    private RatingRange schedule = RatingRange.NOMINAL;
    private @Nullable Double hoursPerPersonMonth;
    private String currency = "USD";
    private @Nullable LocalDate startDate;
    private Status status = Status.PLANNED;
    private @Nullable Actuals actuals;
    private Map<String, String> tags = new HashMap<>();
    private List<ProjectModule> modules = new ArrayList<>();
    private @Nullable LineKind lineKind;
    private @Nullable CalendarSpan calendar;
    private @Nullable Basis basis;
    private @Nullable Map<String, String> reasons;
    private @Nullable ModuleDefaults defaults;
    private @Nullable List<CustomDriver> customDrivers;
    private @Nullable List<ProjectRisk> risks;
    private @Nullable Double correlation;
    private @Nullable List<Pause> pauses;

    ProjectBuilder(String name) {
        this.name = name;
    }

    public ProjectBuilder name(String value) {
        name = value;
        return this;
    }

    public ProjectBuilder notes(String value) {
        notes = value;
        return this;
    }

    public ProjectBuilder stage(Stage value) {
        stage = value;
        return this;
    }

    public ProjectBuilder model(ModelChoice value) {
        model = value;
        return this;
    }

    public ProjectBuilder processAreas(Map<ProcessArea, Compliance> value) {
        processAreas = value;
        return this;
    }

    public ProjectBuilder schedule(RatingRange value) {
        schedule = value;
        return this;
    }

    public ProjectBuilder hoursPerPersonMonth(@Nullable Double value) {
        hoursPerPersonMonth = value;
        return this;
    }

    public ProjectBuilder currency(String value) {
        currency = value;
        return this;
    }

    public ProjectBuilder startDate(@Nullable LocalDate value) {
        startDate = value;
        return this;
    }

    public ProjectBuilder status(Status value) {
        status = value;
        return this;
    }

    public ProjectBuilder actuals(@Nullable Actuals value) {
        actuals = value;
        return this;
    }

    public ProjectBuilder scaleFactors(Map<ScaleFactor, RatingRange> value) {
        scaleFactors = value;
        return this;
    }

    public ProjectBuilder scaleFactor(ScaleFactor factor, RatingRange rating) {
        return scaleFactors(Ratings.of(scaleFactors).with(factor, rating));
    }

    public ProjectBuilder scaleFactor(ScaleFactor factor, String rating) {
        return scaleFactor(factor, RatingRange.of(rating));
    }

    public ProjectBuilder tags(Map<String, String> value) {
        tags = new HashMap<>(value);
        return this;
    }

    public ProjectBuilder tag(String tagName, String value) {
        tags.put(tagName, value);
        return this;
    }

    /** Replaces the modules. */
    public ProjectBuilder modules(List<ProjectModule> value) {
        modules = new ArrayList<>(value);
        return this;
    }

    /** Adds a module after the others. */
    public ProjectBuilder module(ProjectModule value) {
        modules.add(value);
        return this;
    }

    public ProjectBuilder lineKind(@Nullable LineKind value) {
        lineKind = value;
        return this;
    }

    public ProjectBuilder calendar(@Nullable CalendarSpan value) {
        calendar = value;
        return this;
    }

    public ProjectBuilder basis(@Nullable Basis value) {
        basis = value;
        return this;
    }

    public ProjectBuilder reasons(@Nullable Map<String, String> value) {
        reasons = value;
        return this;
    }

    public ProjectBuilder defaults(@Nullable ModuleDefaults value) {
        defaults = value;
        return this;
    }

    public ProjectBuilder customDrivers(@Nullable List<CustomDriver> value) {
        customDrivers = value;
        return this;
    }

    public ProjectBuilder risks(@Nullable List<ProjectRisk> value) {
        risks = value;
        return this;
    }

    public ProjectBuilder pauses(@Nullable List<Pause> value) {
        pauses = value;
        return this;
    }

    public ProjectBuilder correlation(@Nullable Double value) {
        correlation = value;
        return this;
    }

    public Project build() {
        return new Project(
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
                lineKind,
                calendar,
                basis,
                reasons,
                defaults,
                customDrivers,
                risks,
                correlation,
                pauses);
    }
}
