package dev.cocomo.model.phase;

import dev.cocomo.model.project.CalendarSpan;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A project's {@link Timeline} as it is shown. A project without a start date has no planned dates.
 *
 * @param calendar what lies between the start date and the planned finish
 * @param finishDate the planned finish
 * @param forecastFinishDate the forecast finish of a tracked project
 * @param durationMonths from the start date to the planned finish
 */
public record Dates(
        CalendarSpan calendar,
        Lifecycle lifecycle,
        @Nullable LocalDate startDate,
        @Nullable LocalDate finishDate,
        @Nullable LocalDate forecastFinishDate,
        @Nullable LocalDate maintenanceStartDate,
        double durationMonths,
        List<PhaseDates> phases) {

    public Dates {
        phases = List.copyOf(phases);
    }

    /** @param startsAfterMonths from the project's start date; negative for a phase before it */
    public record PhaseDates(
            String name,
            boolean inEstimate,
            double startsAfterMonths,
            double scheduleMonths,
            @Nullable LocalDate startDate,
            @Nullable LocalDate finishDate) {}
}
