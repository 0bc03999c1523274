package dev.cocomo.formats.project;

import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Problem;
import dev.cocomo.model.project.Project;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One project of a file, or what is wrong with it.
 *
 * @param row the line or row where it starts
 * @param id the id that the file gives it
 * @param project absent if there are problems
 */
public record FoundProject(
        int row, @Nullable String id, @Nullable Project project, List<Problem> problems) {

    public static FoundProject of(int row, @Nullable String id, Project project) {
        return new FoundProject(row, id, project, List.of());
    }

    public static FoundProject refused(int row, @Nullable String id, List<Problem> problems) {
        return new FoundProject(row, id, null, problems);
    }

    public Project orThrow() {
        if (project == null) {
            throw new InvalidInputException(problems);
        }
        return project;
    }
}
