package dev.cocomo.formats.project;

import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.project.Project;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a file holds.
 *
 * @param model the parameters that the file carries, to which its project is pinned
 * @param notes what was assumed or left out while reading
 */
public record FileContent(
        Kind kind, List<FoundProject> projects, @Nullable Model model, List<String> notes) {

    /** The kinds of file that describe projects. */
    public enum Kind {
        PROJECT,
        NDJSON,
        EST,
        MODULE_TABLE,
        COUNTER_REPORT;

        public boolean holdsWholeProjects() {
            return this == PROJECT || this == NDJSON;
        }
    }

    /** The file's project. Throws if it is invalid or is not the only one. */
    public Project project() {
        if (projects.size() != 1) {
            String starts = projects.size() < 2
                    ? ""
                    : "; the second starts at row " + projects.get(1).row();
            throw new InvalidInputException(
                    "", "the file holds " + projects.size() + " projects, and this needs exactly one" + starts);
        }
        return projects.get(0).orThrow();
    }
}
