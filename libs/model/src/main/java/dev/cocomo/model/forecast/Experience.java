package dev.cocomo.model.forecast;

import dev.cocomo.model.backlog.WorkItem;
import dev.cocomo.model.forecast.Quantiles.Weighted;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** How the forecast fared on an organisation's finished projects, which corrects it for the next ones. */
public record Experience(List<Lesson> lessons) {
    public static final Experience NONE = new Experience(List.of());

    /** With this many projects, an organisation's own errors weigh as much as the shipped ones. */
    private static final double HALF_TRUST = 10;

    private static final int MOST_LESSONS = 200;

    /** {@code errors} has, for each checkpoint, the outcome's distance from the middle, in widths of the range. */
    public record Lesson(String project, LocalDate endedOn, List<Double> errors) {
        public static Optional<Lesson> of(Replay replay) {
            return of(replay, Constants.SHIPPED);
        }

        private static Optional<Lesson> of(Replay replay, Constants constants) {
            List<Double> errors = replay.scored().stream()
                    .map(checkpoint -> {
                        Quantiles forecast = constants.forecast(checkpoint.evidence());
                        return (Math.log(checkpoint.daysLeft()) - forecast.p50()) / forecast.width();
                    })
                    .toList();
            return errors.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Lesson(replay.project(), replay.endedOn(), errors));
        }
    }

    /** From the items of each project; those that are not finished teach nothing. */
    public static Experience of(Map<String, List<WorkItem>> histories, LocalDate today) {
        return of(Replay.ofFinished(histories, today), Constants.SHIPPED);
    }

    static Experience of(List<Replay> replays, Constants constants) {
        return new Experience(replays.stream()
                .flatMap(replay -> Lesson.of(replay, constants).stream())
                .toList());
    }

    public Experience without(String project) {
        return new Experience(lessons.stream()
                .filter(lesson -> !lesson.project().equals(project))
                .toList());
    }

    /** Replaces the project's earlier lesson. Only the latest are kept. */
    public Experience with(Lesson lesson) {
        return new Experience(Stream.concat(without(lesson.project()).lessons.stream(), Stream.of(lesson))
                .sorted(Comparator.comparing(Lesson::endedOn).reversed().thenComparing(Lesson::project))
                .limit(MOST_LESSONS)
                .toList());
    }

    Experience before(LocalDate day) {
        return new Experience(lessons.stream()
                .filter(lesson -> lesson.endedOn().isBefore(day))
                .toList());
    }

    Quantiles pool(Quantiles forecast) {
        if (lessons.isEmpty()) {
            return forecast;
        }
        Quantiles errors = Quantiles.of(lessons.stream()
                .flatMap(lesson -> lesson.errors().stream()
                        .map(error -> new Weighted(error, 1.0 / lesson.errors().size())))
                .toList());
        return forecast.towards(
                errors.map(error -> forecast.p50() + forecast.width() * error),
                lessons.size() / (lessons.size() + HALF_TRUST));
    }
}
