package dev.cocomo.model.calibration;

import dev.cocomo.model.input.Checks;
import dev.cocomo.model.project.Actuals;
import dev.cocomo.model.project.Project;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A finished project in an archive.
 *
 * @param project must have its actual effort; its actual schedule and finish date are optional
 * @param excludedBecause when present, calibrations pass the project over
 */
public record ArchivedProject(
        String id, Project project, @Nullable String excludedBecause) {

    public static final int LONGEST_REASON = 1000;
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,127}");

    public ArchivedProject {
        Actuals actuals = project.actuals();
        new Checks()
                .that(
                        ID.matcher(id).matches(),
                        "id",
                        "must be 1 to 128 letters, digits, dots, hyphens or underscores, and start with a letter or digit")
                .that(
                        actuals != null && actuals.effortPm() != null,
                        "project.actuals.effortPm",
                        "is required in an archive")
                .that(excludedBecause == null || !excludedBecause.isBlank(), "excludedBecause", "must give a reason")
                .text("excludedBecause", excludedBecause, LONGEST_REASON)
                .done();
    }

    public static ArchivedProject of(String id, Project project) {
        return new ArchivedProject(id, project, null);
    }

    public Actuals actuals() {
        return Objects.requireNonNull(project.actuals());
    }

    public double actualEffortPm() {
        return Objects.requireNonNull(actuals().effortPm());
    }

    public ArchivedProject withExclusion(@Nullable String reason) {
        return new ArchivedProject(id, project, reason);
    }
}
