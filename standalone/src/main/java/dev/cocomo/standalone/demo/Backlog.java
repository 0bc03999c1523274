package dev.cocomo.standalone.demo;

import dev.cocomo.model.backlog.WorkItem;
import dev.cocomo.model.estimate.Totals;
import dev.cocomo.model.parameters.Parameters;
import dev.cocomo.model.project.Project;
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

    List<WorkItem> atStart(Project project) {
        return IntStream.range(0, items).mapToObj(n -> story(project, n, 0)).toList();
    }

    /** The oldest stories are done. */
    List<WorkItem> after(double months, Project project, Totals budget) {
        double points = IntStream.range(0, items).mapToDouble(Backlog::points).sum();
        double hoursAPoint = effortFactor * budget.effortPm() * Parameters.STANDARD_HOURS / points;
        double toBeDone = pace * points * months / budget.scheduleMonths();
        List<WorkItem> stories = new ArrayList<>();
        for (int n = 0; n < items + items * growthPercent / 100; n++) {
            toBeDone -= points(n);
            stories.add(story(project, n, toBeDone > 0 ? Math.rint(hoursAPoint * points(n)) : 0));
        }
        return stories;
    }

    private static WorkItem story(Project project, int n, double hours) {
        String module = project.modules().get(n % project.modules().size()).name();
        return WorkItem.builder("STORY-" + (101 + n)).module(module).points(points(n)).done(hours > 0).hoursSpent(hours).build();
    }

    private static double points(int n) {
        return POINTS.get(n % POINTS.size());
    }
}
