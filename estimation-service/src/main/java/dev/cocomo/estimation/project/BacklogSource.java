package dev.cocomo.estimation.project;

import dev.cocomo.model.backlog.BacklogTotals;
import dev.cocomo.model.forecast.Experience;
import dev.cocomo.model.tracking.Tracking;
import java.util.Optional;

/** Where a revision gets what it needs to size and forecast a tracked project. */
public interface BacklogSource {
    /** Nothing if the project has never had a work item. */
    Optional<BacklogTotals> backlogOf(String project, Tracking tracking);

    Experience experience();
}
