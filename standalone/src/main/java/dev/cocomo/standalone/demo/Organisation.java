package dev.cocomo.standalone.demo;

import dev.cocomo.formats.json.Json;
import dev.cocomo.model.input.WhenOmitted;
import dev.cocomo.model.maintenance.MaintenancePlan;
import dev.cocomo.model.parameters.ModelChoice;
import dev.cocomo.model.project.Project;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The demo's invented projects. Their dates are relative, so that it is as current on any day. */
record Organisation(List<Entry> projects) {
    /** The demo calibrates a model of its own, so that no real project is ever estimated on invented history. */
    static final String MODEL = "demo";

    /**
     * @param startsInMonths absent if it is undated, or if its backlog says when it started
     * @param afterBudget whether the project was thought of only after the budget had been approved
     */
    record Entry(
            String id,
            @Nullable Integer startsInMonths,
            @WhenOmitted("false") boolean afterBudget,
            @Nullable Backlog backlog,
            @Nullable MaintenancePlan maintenance,
            Project project) {
        @Nullable
        LocalDate start(LocalDate today) {
            if (backlog != null) {
                return backlog.start(today);
            }
            return startsInMonths == null ? null : today.withDayOfMonth(1).plusMonths(startsInMonths);
        }

        Project asOf(LocalDate today) {
            return project.toBuilder()
                    .notes("An invented project of the demo.")
                    .model(ModelChoice.following(MODEL))
                    .startDate(start(today))
                    .build();
        }
    }

    static Organisation read() {
        return Json.read(resource("organisation.json"), Organisation.class);
    }

    /** The table of projects that it has finished in earlier years. */
    static byte[] history() {
        return resource("history.csv");
    }

    private static byte[] resource(String name) {
        try (InputStream in = Organisation.class.getResourceAsStream("/demo/" + name)) {
            return Objects.requireNonNull(in, name).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
