package dev.cocomo.estimation.files;

import dev.cocomo.estimation.model.ModelLibrary;
import dev.cocomo.formats.project.FileContent;
import dev.cocomo.formats.project.ProjectReader;
import dev.cocomo.formats.project.ReadOptions;
import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.project.Project;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;

/** Estimates the project in a file without storing anything. */
@Singleton
final class FileEstimates {
    private final ModelLibrary models;

    /** {@code project} is the file as it was understood; {@code notes} say what was assumed or left out. */
    public record FileEstimate(FileContent.Kind kind, Project project, Estimate estimate, List<String> notes) {}

    FileEstimates(ModelLibrary models) {
        this.models = models;
    }

    public FileEstimate estimate(byte[] file, ReadOptions options) {
        FileContent content = ProjectReader.read(file, options);
        Project project = content.project();
        Model model = Objects.requireNonNullElseGet(content.model(), () -> models.resolveRecent(project.model()));
        return new FileEstimate(content.kind(), project, Estimator.estimate(project, model), content.notes());
    }
}
