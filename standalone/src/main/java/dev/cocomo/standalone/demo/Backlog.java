package dev.cocomo.standalone.demo;

import dev.cocomo.model.backlog.WorkItem;
import dev.cocomo.model.backlog.WorkItemBuilder;
import dev.cocomo.model.estimate.Totals;
import dev.cocomo.model.parameters.Parameters;
import dev.cocomo.model.phase.CalendarMonths;
import dev.cocomo.model.project.Project;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How an invented project's tracker looks.
 *
 * @param items how many stories there were at the start
 * @param pace the work done, as a multiple of what the schedule asks for by now
 * @param effortFactor the hours that a point takes, as a multiple of the estimate's
 * @param growthPercent how many stories have been added since the start
 */
record Backlog(int items, double pace, double effortFactor, int growthPercent) {
    private static final List<Double> POINTS = List.of(3.0, 5.0, 8.0, 2.0, 5.0, 13.0, 3.0);

    List<WorkItem> atStart(Project project, LocalDate start) {
        return IntStream.range(0, items)
                .mapToObj(n -> story(project, n, start).build())
                .toList();
    }

    /** The oldest stories are done, and the new ones have come in at an even rate. */
    List<WorkItem> on(LocalDate today, LocalDate start, Project project, Totals budget) {
        double points = IntStream.range(0, items).mapToDouble(Backlog::points).sum();
        double hoursAPoint = effortFactor * budget.effortPm() * Parameters.STANDARD_HOURS / points;
        double done = pace * points * CalendarMonths.between(start, today) / budget.scheduleMonths();
        long days = ChronoUnit.DAYS.between(start, today);
        int added = items * growthPercent / 100;
        double reached = 0;
        List<WorkItem> stories = new ArrayList<>();
        for (int n = 0; n < items + added; n++) {
            reached += points(n);
            WorkItemBuilder story = story(project, n, start.plusDays(n < items ? 0 : days * (n - items) / added));
            if (reached < done) {
                story.done(true)
                        .hoursSpent(Math.rint(hoursAPoint * points(n)))
                        .resolved(start.plusDays(Math.round(days * unevenly(reached / done))));
            }
            stories.add(story.build());
        }
        return stories;
    }

    /** The share of the time by which a share of the work was done: a team has better months and worse. */
    private static double unevenly(double share) {
        return share + Math.sin(3 * Math.PI * share) / 20;
    }

    private static WorkItemBuilder story(Project project, int n, LocalDate created) {
        return WorkItem.builder("STORY-" + (101 + n))
                .module(project.modules().get(n % project.modules().size()).name())
                .points(points(n))
                .hoursSpent(0.0)
                .created(created);
    }

    private static double points(int n) {
        return POINTS.get(n % POINTS.size());
    }
}
