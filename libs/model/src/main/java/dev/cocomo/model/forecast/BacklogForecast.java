package dev.cocomo.model.forecast;

import dev.cocomo.model.backlog.BacklogTotals;
import dev.cocomo.model.backlog.Flow;
import dev.cocomo.model.backlog.Work;
import dev.cocomo.model.backlog.WorkItem;
import dev.cocomo.model.forecast.FinishForecast.Basis;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a backlog stands and when it will be finished.
 *
 * @param items those that are not dropped
 * @param points of the sized items
 * @param percentComplete with each unsized item at {@code pointsPerUnsizedItem}
 * @param percentLogged how much of the finished work has hours
 * @param finish absent if the history is too short
 * @param steadyFinishDate if pace and scope stay as they are, which is optimistic
 * @param stalledSince the day of the last finished work, if that is too long ago
 */
public record BacklogForecast(
        LocalDate asOf,
        int items,
        int itemsDone,
        double points,
        double pointsDone,
        double hoursSpent,
        double percentComplete,
        int unsizedItems,
        double pointsPerUnsizedItem,
        double percentLogged,
        @Nullable Finish finish,
        @Nullable LocalDate steadyFinishDate,
        Basis basis,
        @Nullable LocalDate stalledSince,
        List<String> notes,
        List<BurnUp> burnUp) {

    /** From the items as they were at the end of {@code asOf}: whatever happened later is not seen. */
    public static BacklogForecast of(
            List<WorkItem> items, LocalDate asOf, @Nullable LocalDate start, Experience experience) {
        List<WorkItem> known = new ArrayList<>();
        int later = 0;
        for (WorkItem item : items) {
            boolean doneLater = item.isDone() && isAfter(item.resolved(), asOf);
            boolean doneByThen = item.isDone() && item.resolved() != null && !doneLater;
            boolean addedLater = isAfter(item.created(), asOf) && !doneByThen;
            later += doneLater || addedLater ? 1 : 0;
            if (!addedLater) {
                // An export does not say when hours were logged.
                known.add(
                        doneLater
                                ? item.toBuilder().done(false).hoursSpent(null).build()
                                : item);
            }
        }
        BacklogTotals totals = BacklogTotals.of(known, asOf);
        FinishForecast forecast = FinishForecast.of(totals, asOf, Plan.starting(start), experience);
        List<String> notes = new ArrayList<>();
        if (later > 0) {
            notes.add("What happened to " + Notes.items(later) + " after " + asOf + " is left out.");
        } else if (forecast.stalledSince() != null) {
            notes.add("If the export is old, forecast as of the day on which it was made.");
        }
        return of(totals, forecast, start, notes);
    }

    /** Tells a forecast that was made from these totals, with some further notes. */
    public static BacklogForecast of(
            BacklogTotals totals, FinishForecast forecast, @Nullable LocalDate start, List<String> further) {
        Flow flow = totals.requireFlow();
        Work scope = flow.scope();
        List<String> notes = new ArrayList<>(Notes.on(totals, forecast, start));
        notes.addAll(further);
        return new BacklogForecast(
                forecast.madeOn(),
                totals.items(),
                flow.itemsDone(),
                totals.points(),
                totals.pointsDone(),
                totals.hoursSpent(),
                flow.shareDone() * 100,
                scope.unsized(),
                scope.meanSize(),
                flow.shareLogged() * 100,
                forecast.finish(),
                forecast.steadyFinishDate(),
                forecast.basis(),
                forecast.stalledSince(),
                notes,
                BurnUp.of(flow, forecast.madeOn()));
    }

    /** Whether one of the dates is only the furthest that a forecast goes. */
    public boolean isCutOff(LocalDate date) {
        return basis.isCutOff(asOf, date);
    }

    private static boolean isAfter(@Nullable LocalDate day, LocalDate asOf) {
        return day != null && day.isAfter(asOf);
    }
}
