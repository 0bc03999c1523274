package dev.cocomo.model.project;

import dev.cocomo.model.input.Checks;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What a project really took, in its own person-months and in calendar months. */
public record Actuals(
        @Nullable Double effortPm,
        @Nullable Double scheduleMonths,
        @Nullable LocalDate finishDate) {
    public Actuals {
        Checks checks = new Checks().date("finishDate", finishDate);
        if (effortPm != null) {
            checks.positive("effortPm", effortPm, 1e9);
        }
        if (scheduleMonths != null) {
            checks.positive("scheduleMonths", scheduleMonths, 1200);
        }
        checks.done();
    }
}
