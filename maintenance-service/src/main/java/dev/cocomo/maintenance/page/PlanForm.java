package dev.cocomo.maintenance.page;

import dev.cocomo.formats.json.Json;
import dev.cocomo.model.guide.Guide;
import dev.cocomo.model.maintenance.MaintenancePlan;
import dev.cocomo.model.maintenance.ModulePlan;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Stage;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.Rated;
import dev.cocomo.model.rating.RatingRange;
import dev.cocomo.model.rating.ScaleFactor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parts of a plan's form that depend on its project: the ratings and the overrides for single modules. */
public record PlanForm(Project project, MaintenancePlan plan) {
    /** An option of a select. */
    public record Option(String value, String label, boolean selected) {}

    /** The select for one rating. Its values are JSON, so that a range given through the API is kept. */
    public record Dial(String name, String code, String title, List<Option> options) {}

    /** One module's overrides; {@code prefix} goes before the name of each of its inputs. */
    public record ModuleForm(String prefix, ModulePlan plan, List<Option> modules, List<Dial> ratings) {
        public String name(String field) {
            return prefix + field;
        }
    }

    public List<Dial> ratings() {
        return Stream.concat(
                        Stream.of(ScaleFactor.values())
                                .map(factor -> dial(
                                        "scaleFactors.",
                                        factor,
                                        plan.scaleFactors().get(factor))),
                        drivers("", plan.ratings()).stream())
                .toList();
    }

    public int ratedCount() {
        return plan.scaleFactors().size() + plan.ratings().size();
    }

    public List<ModuleForm> overrides() {
        return IntStream.range(0, plan.modules().size())
                .mapToObj(i ->
                        override(i, plan.modules().get(i), plan.modules().get(i).name()))
                .toList();
    }

    /** What the page copies when an override is added. */
    public ModuleForm blank() {
        return override(0, ModulePlan.of("any"), null);
    }

    private ModuleForm override(int index, ModulePlan own, @Nullable String module) {
        String prefix = "modules[" + index + "].";
        return new ModuleForm(prefix, own, modules(module), drivers(prefix, own.ratings()));
    }

    /** A module that has left the project stays on offer while it is chosen, so that saving names the misfit. */
    private List<Option> modules(@Nullable String chosen) {
        return Stream.concat(project.modules().stream().map(ProjectModule::name), Stream.ofNullable(chosen))
                .distinct()
                .map(name -> new Option(name, name, name.equals(chosen)))
                .toList();
    }

    private List<Dial> drivers(String prefix, Map<Driver, RatingRange> given) {
        Stage rated = project.stage() == Stage.EARLY_DESIGN ? Stage.EARLY_DESIGN : Stage.POST_ARCHITECTURE;
        return rated.drivers().stream()
                .filter(driver -> driver != Driver.RUSE)
                .map(driver -> dial(prefix + "ratings.", driver, given.get(driver)))
                .toList();
    }

    private static Dial dial(String prefix, Rated rated, @Nullable RatingRange given) {
        Guide.Topic topic = Guide.standard().about(rated);
        String chosen = given == null ? "" : Json.text(given);
        List<Option> options = new ArrayList<>();
        for (Guide.Choice choice : topic.choices()) {
            String value = Json.text(choice.value());
            options.add(new Option(value, choice.label() + ": " + choice.meaning(), value.equals(chosen)));
        }
        if (given != null && options.stream().noneMatch(Option::selected)) {
            options.add(new Option(chosen, given.toString(), true));
        }
        return new Dial(prefix + topic.code(), topic.code(), topic.name(), options);
    }
}
