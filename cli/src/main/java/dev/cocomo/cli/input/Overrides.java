package dev.cocomo.cli.input;

import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Spelling;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Stage;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.Rated;
import dev.cocomo.model.rating.RatingRange;
import dev.cocomo.model.rating.ScaleFactor;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A project on its way from what its file says to what the flags say. */
final class Overrides {
    private static final int MOST_NAMED = 5;

    private final Project filed;
    private final Model model;
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> repriced = new TreeSet<>();
    private Project project;

    Overrides(Project filed, Model model) {
        this.filed = filed.resolved();
        this.model = model;
        project = filed;
    }

    void stage(Stage stage) {
        project = Flags.under("--stage", () -> project.atStage(stage));
        String rated = filedModules(each -> !each.ratings().keySet().stream().allMatch(stage::rates));
        if (!rated.isEmpty()) {
            notes.add("Ratings of " + rated + " do not count at the " + Words.of(stage) + " stage.");
        }
    }

    void hours(double hours) {
        project = Flags.under(
                "--hours-per-person-month",
                () -> project.toBuilder().hoursPerPersonMonth(hours).build());
    }

    void start(LocalDate date) {
        project = Flags.under(
                "--start-date", () -> project.toBuilder().startDate(date).build());
    }

    void currency(String code) {
        project = Flags.under(
                "--currency", () -> project.toBuilder().currency(code).build());
    }

    void rate(@Nullable String module, LaborRate rate) {
        double monthly = rate.perPersonMonth(Estimator.hoursPerPersonMonth(project, model));
        rate.doubt(project.currency()).ifPresent(notes::add);
        Set<String> changed = change(
                LaborRate.FLAG, module, each -> monthly == 0 ? each.withOwnLaborRate(0) : each.withLaborRate(monthly));
        repriced.addAll(changed);
        noteReplaced("labour rate", changed, each -> each.laborRate() > 0 && each.laborRate() != monthly);
    }

    void rating(String flag, @Nullable String module, String name, String level) {
        Rated rated = Flags.under(flag, () -> rated(name));
        RatingRange range = Flags.under(flag, () -> range(rated, level));
        if (rated instanceof Driver driver && driver != Driver.SCED) {
            if (!project.stage().rates(driver)) {
                throw new InvalidInputException(
                        flag,
                        driver + " is not a driver of the " + Words.of(project.stage())
                                + " stage; --stage sets another");
            }
            noteReplaced(
                    driver.name(),
                    change(flag, module, each -> each.withRating(driver, range)),
                    each -> !range.equals(each.ratings().getOrDefault(driver, range)));
        } else if (module != null) {
            throw new InvalidInputException(flag, rated.name() + " is rated for the whole project, so name no module");
        } else if (rated instanceof ScaleFactor factor) {
            scaleFactor(factor, range);
        } else {
            project = project.withSchedule(range);
            if (!filed.schedule().equals(RatingRange.NOMINAL)
                    && !filed.schedule().equals(range)) {
                notes.add("A flag replaced the file's SCED.");
            }
        }
    }

    private void scaleFactor(ScaleFactor factor, RatingRange range) {
        // Answers on the process areas would take the place of the rating.
        boolean answered = factor == ScaleFactor.PMAT && !filed.processAreas().isEmpty();
        project = project.toBuilder()
                .scaleFactor(factor, range)
                .processAreas(answered ? Map.of() : project.processAreas())
                .build();
        if (answered || !range.equals(filed.scaleFactors().getOrDefault(factor, range))) {
            notes.add("A flag replaced the file's " + (answered ? "answers on the process areas" : factor) + ".");
        }
    }

    private static Rated rated(String name) {
        for (ScaleFactor factor : ScaleFactor.values()) {
            if (factor.name().equalsIgnoreCase(name.strip())) {
                return factor;
            }
        }
        return Driver.parse(name);
    }

    private static RatingRange range(Rated rated, String text) {
        String[] levels = text.split("/", -1);
        RatingRange range = levels.length == 3 ? RatingRange.of(levels[0], levels[1], levels[2]) : RatingRange.of(text);
        Checks checks = new Checks();
        rated.check(checks, "", "", range);
        checks.done();
        return range;
    }

    /** Changes the module that is named, or else all, and returns their names. */
    private Set<String> change(String flag, @Nullable String module, UnaryOperator<ProjectModule> change) {
        List<String> names = project.modules().stream().map(ProjectModule::name).toList();
        String wanted = module == null || names.contains(module) ? module : module.strip();
        if (wanted != null && !names.contains(wanted)) {
            throw new InvalidInputException(
                    flag, "the project has no module " + Words.quoted(wanted) + Spelling.didYouMean(wanted, names));
        }
        Set<String> chosen = wanted == null ? Set.copyOf(names) : Set.of(wanted);
        project = Flags.under(
                flag,
                () -> project.withModules(project.modules().stream()
                        .map(each -> chosen.contains(each.name()) ? change.apply(each) : each)
                        .toList()));
        return chosen;
    }

    private void noteReplaced(String what, Set<String> changed, Predicate<ProjectModule> differed) {
        String modules = filedModules(each -> changed.contains(each.name()) && differed.test(each));
        if (!modules.isEmpty()) {
            notes.add("A flag replaced the file's " + what + " for " + modules + ".");
        }
    }

    private String filedModules(Predicate<ProjectModule> which) {
        List<String> names = filed.modules().stream()
                .filter(which)
                .map(each -> Words.quoted(each.name()))
                .toList();
        return names.size() > MOST_NAMED ? names.size() + " modules" : String.join(", ", names);
    }

    Project result() {
        return project;
    }

    List<String> notes() {
        List<String> all = new ArrayList<>(notes);
        String kept = filedModules(each -> each.laborRate() > 0 && !repriced.contains(each.name()));
        if (!kept.isEmpty() && !filed.currency().equals(project.currency())) {
            all.add("The file's labour rate for " + kept + " is now read as " + project.currency() + ", not "
                    + filed.currency() + ". Nothing was converted.");
        }
        if (!kept.isEmpty() && !Objects.equals(filed.hoursPerPersonMonth(), project.hoursPerPersonMonth())) {
            all.add("The file's labour rate for " + kept + " stays the same per person-month, whatever its hours.");
        }
        return all;
    }
}
