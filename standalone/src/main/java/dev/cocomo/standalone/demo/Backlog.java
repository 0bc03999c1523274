package dev.cocomo.standalone.demo;

import dev.cocomo.model.backlog.WorkItem;
import dev.cocomo.model.backlog.WorkItemBuilder;
import dev.cocomo.model.estimate.Totals;
import dev.cocomo.model.input.WhenOmitted;
import dev.cocomo.model.parameters.Parameters;
import dev.cocomo.model.phase.CalendarMonths;
import dev.cocomo.model.project.Project;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * The tracker of an invented team that works in sprints of two weeks. The team started on a Monday, and its luck is
 * seeded by its project's name, so it has the same history on whichever day the demo is loaded.
 *
 * @param weeks how long before this week it started
 * @param items how many stories there were at the start
 * @param pace the work done, as a multiple of what the schedule asks for by now
 * @param effortFactor the hours that a point takes, as a multiple of the estimate's
 * @param growthPercent how many more stories there are than at the start
 * @param stalledWeeks for how long it has finished nothing
 */
record Backlog(
        int weeks,
        int items,
        double pace,
        double effortFactor,
        int growthPercent,
        @WhenOmitted("0") int stalledWeeks) {
    private static final List<Double> POINTS = List.of(1.0, 2.0, 2.0, 3.0, 3.0, 3.0, 5.0, 5.0, 5.0, 8.0, 13.0);
    private static final int SPRINT_DAYS = 14;
    private static final int ONE_DROPPED_IN = 30;

    /** The share of a sprint's work that is closed on each of its days: none at weekends, most before the review. */
    private static final List<Double> CLOSED = List.of(0., .02, .05, .08, .1, 0., 0., .08, .1, .12, .2, .25, 0., 0.);

    private record Ticket(int number, String module, double points, LocalDate created) {
        WorkItemBuilder open() {
            return WorkItem.builder("STORY-" + (101 + number))
                    .module(module)
                    .points(points)
                    .hoursSpent(0.0)
                    .created(created);
        }
    }

    LocalDate start(LocalDate today) {
        return today.with(DayOfWeek.MONDAY).minusWeeks(weeks);
    }

    List<WorkItem> atStart(Project project, LocalDate today) {
        return tickets(project, start(today)).stream()
                .limit(items)
                .map(ticket -> ticket.open().build())
                .toList();
    }

    /** Every story as it stands this morning. */
    List<WorkItem> on(LocalDate today, Project project, Totals budget) {
        LocalDate start = start(today);
        List<Ticket> tickets = tickets(project, start);
        double points =
                tickets.stream().limit(items).mapToDouble(Ticket::points).sum();
        double hoursAPoint = effortFactor * budget.effortPm() * Parameters.STANDARD_HOURS / points;
        Random luck = luck(project);
        double[] closed = closedEachDay(luck);
        double due = pace * points * CalendarMonths.between(start, start.plusDays(closed.length));

        List<WorkItem> stories = new ArrayList<>();
        List<Ticket> waiting = new ArrayList<>();
        double credit = 0;
        for (int n = 0; start.plusDays(n).isBefore(today); n++) {
            LocalDate day = start.plusDays(n);
            tickets.stream()
                    .filter(ticket -> ticket.created().equals(day))
                    .forEach(ticket -> waiting.add(luck.nextInt(waiting.size() + 1), ticket));
            credit += n < closed.length ? closed[n] * due / budget.scheduleMonths() : 0;
            while (!waiting.isEmpty() && waiting.get(0).points() <= credit) {
                Ticket next = waiting.remove(0);
                credit -= next.points();
                stories.add(next.open()
                        .done(true)
                        .resolved(day)
                        .hoursSpent(Math.rint(hoursAPoint * next.points() * luck.nextDouble(0.6, 1.4)))
                        .build());
            }
        }
        int kept = waiting.size() - dropped();
        for (int n = 0; n < waiting.size(); n++) {
            stories.add(waiting.get(n).open().dropped(n < kept ? null : true).build());
        }
        return stories;
    }

    /** Those of the start, and then those that sprint plannings brought, a few at a time. */
    private List<Ticket> tickets(Project project, LocalDate start) {
        Random luck = luck(project);
        List<Double> sizes = new ArrayList<>(POINTS);
        List<Ticket> tickets = new ArrayList<>();
        LocalDate created = start;
        int added = items * growthPercent / 100 + dropped();
        int plannings = (weeks - stalledWeeks - 1) / 2;
        for (int n = 0; n < items + added; n++) {
            if (n % sizes.size() == 0) {
                Collections.shuffle(sizes, luck);
            }
            if (n == items || (n > items && luck.nextInt(4) == 0)) {
                created = start.plusDays((long) SPRINT_DAYS * (1 + plannings * (n - items) / added));
            }
            String module = project.modules().get(n % project.modules().size()).name();
            tickets.add(new Ticket(n, module, sizes.get(n % sizes.size()), created));
        }
        return tickets;
    }

    /** Shares of the work until the end of this week, or until the stall. The first sprints are slow. */
    private double[] closedEachDay(Random luck) {
        double[] closed = new double[7 * (weeks + 1 - stalledWeeks)];
        double velocity = 0;
        for (int day = 0; day < closed.length; day++) {
            if (day % SPRINT_DAYS == 0) {
                velocity = Math.min(1, 0.4 + day / 50.0) * luck.nextDouble(0.55, 1.45);
            }
            closed[day] = velocity * CLOSED.get(day % SPRINT_DAYS);
        }
        double all = Arrays.stream(closed).sum();
        return Arrays.stream(closed).map(share -> share / all).toArray();
    }

    private int dropped() {
        return items / ONE_DROPPED_IN;
    }

    private static Random luck(Project project) {
        return new Random(project.name().hashCode());
    }
}
