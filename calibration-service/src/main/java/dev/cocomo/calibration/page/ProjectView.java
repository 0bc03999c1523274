package dev.cocomo.calibration.page;

import dev.cocomo.model.calibration.ArchivedProject;
import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.project.Actuals;
import dev.cocomo.model.project.Project;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** @param estimate by the default model; absent if that cannot size the project */
public record ProjectView(
        String id,
        Project project,
        Actuals actuals,
        @Nullable String excludedBecause,
        @Nullable Estimate estimate) {
    /** One module, with the ratings that it was given. */
    public record Part(String name, @Nullable Double sloc, List<Setting> ratings) {}

    static ProjectView of(ArchivedProject archived, Model model) {
        Estimate estimate;
        try {
            estimate = Estimator.estimate(archived.project(), model);
        } catch (InvalidInputException e) {
            estimate = null;
        }
        return new ProjectView(
                archived.id(), archived.project().resolved(), archived.actuals(), archived.excludedBecause(), estimate);
    }

    public @Nullable Double sloc() {
        return estimate == null ? null : estimate.sloc();
    }

    public @Nullable Double slocPerPm() {
        return estimate == null ? null : estimate.sloc() / Objects.requireNonNull(actuals.effortPm());
    }

    public List<Setting> tags() {
        return Setting.of(project.tags());
    }

    public List<Setting> scaleFactors() {
        return Setting.of(project.scaleFactors());
    }

    public List<Part> parts() {
        return IntStream.range(0, project.modules().size())
                .mapToObj(i -> new Part(
                        project.modules().get(i).name(),
                        estimate == null ? null : estimate.modules().get(i).sloc(),
                        Setting.of(project.modules().get(i).ratings())))
                .toList();
    }
}
