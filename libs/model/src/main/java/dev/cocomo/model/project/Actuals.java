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
        new Checks()
                .positiveIfGiven("effortPm", effortPm, 1e9)
                .positiveIfGiven("scheduleMonths", scheduleMonths, 1200)
                .date("finishDate", finishDate)
                .done();
    }
}
