package dev.cocomo.model.forecast;

import dev.cocomo.model.backlog.BacklogTotals;
import dev.cocomo.model.backlog.Flow;
import dev.cocomo.model.backlog.Flow.Day;
import dev.cocomo.model.backlog.WorkItem;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A finished project, seen again as it was a week after work got going, and then at times that grow by the root of
 * two.
 */
public final class Replay {
    /** A forecast from less finished work than this is fitted but not scored. */
    private static final double SCORED_SHARE = 0.2;

    private static final int SETTLING_DAYS = 90;
    private static final int MANY_PROJECTS = 50;

    private final String project;
    private final LocalDate endedOn;
    private final List<Checkpoint> checkpoints;

    record Checkpoint(Standing standing, Evidence evidence, double daysLeft) {
        boolean isScored() {
            return evidence.shareDone() >= SCORED_SHARE;
        }
    }

    private Replay(String project, LocalDate endedOn, List<Checkpoint> checkpoints) {
        this.project = project;
        this.endedOn = endedOn;
        this.checkpoints = checkpoints;
    }

    /** Nothing if the project never reached the finish line, or never had the history for a forecast. */
    public static Optional<Replay> of(String project, Flow flow, @Nullable LocalDate start) {
        Standing end = Standing.of(flow, flow.lastDay(), start);
        if (end.shareUndated() > Evidence.MOST_UNDATED) {
            return Optional.empty();
        }
        return Evidence.opening(end.done())
                .flatMap(origin -> finishLine(end).map(line -> checkpoints(flow, start, origin, line)))
                .filter(checkpoints -> !checkpoints.isEmpty())
                .map(checkpoints -> new Replay(project, flow.lastDay(), checkpoints));
    }

    /**
     * The finished ones among some histories. A project that gained an item in the last 90 days that its organisation
     * was observed may only look finished, and is left out.
     */
    static List<Replay> ofFinished(Map<String, List<WorkItem>> histories, LocalDate today) {
        Map<String, Map<String, Flow>> bySource = new TreeMap<>();
        histories.forEach((project, items) -> bySource.computeIfAbsent(sourceOf(project), source -> new TreeMap<>())
                .put(project, BacklogTotals.of(items, today).requireFlow()));
        List<Replay> replays = new ArrayList<>();
        for (Map<String, Flow> flows : bySource.values()) {
            LocalDate settled = observedUntil(flows.values(), today).minusDays(SETTLING_DAYS);
            flows.forEach((project, flow) -> {
                if (flow.added().stream().noneMatch(day -> day.date().isAfter(settled))) {
                    of(project, flow, null).ifPresent(replays::add);
                }
            });
        }
        return replays;
    }

    /** An organisation with many projects changes something daily, so its last change shows when the record ends. */
    private static LocalDate observedUntil(Collection<Flow> flows, LocalDate today) {
        return flows.size() < MANY_PROJECTS
                ? today
                : flows.stream()
                        .map(Flow::lastDay)
                        .max(Comparator.naturalOrder())
                        .orElse(today);
    }

    String project() {
        return project;
    }

    /** The last day on which its backlog changed. */
    LocalDate endedOn() {
        return endedOn;
    }

    /** The part of the name before a slash, which stands for the organisation. */
    String source() {
        return sourceOf(project);
    }

    private static String sourceOf(String project) {
        return project.substring(0, Math.max(0, project.indexOf('/')));
    }

    List<Checkpoint> checkpoints() {
        return checkpoints;
    }

    List<Checkpoint> scored() {
        return checkpoints.stream().filter(Checkpoint::isScored).toList();
    }

    private static Optional<LocalDate> finishLine(Standing end) {
        double left = Evidence.FINISH_LINE * end.points()
                - Flow.sum(end.doneUndated()).points(end.size());
        for (Day day : end.done()) {
            left -= day.work().points(end.size());
            if (left < 1e-9) {
                return Optional.of(day.date());
            }
        }
        return Optional.empty();
    }

    private static List<Checkpoint> checkpoints(
            Flow flow, @Nullable LocalDate start, LocalDate origin, LocalDate line) {
        List<Checkpoint> checkpoints = new ArrayList<>();
        for (int i = 0; ; i++) {
            LocalDate day = origin.plusDays(Math.round(Evidence.FEWEST_DAYS * Math.pow(2, i / 2.0)));
            if (!day.isBefore(line)) {
                return checkpoints;
            }
            Standing standing = Standing.of(flow, day, start);
            Evidence.of(standing)
                    .filter(evidence -> Evidence.target(evidence.shareDone()) < 1)
                    .ifPresent(
                            evidence -> checkpoints.add(new Checkpoint(standing, evidence, -standing.daysSince(line))));
        }
    }
}
