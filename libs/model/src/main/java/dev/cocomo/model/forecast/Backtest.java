package dev.cocomo.model.forecast;

import dev.cocomo.model.backlog.WorkItem;
import dev.cocomo.model.forecast.Replay.Checkpoint;
import dev.cocomo.model.forecast.Score.Contender;
import dev.cocomo.model.forecast.Score.Trial;
import dev.cocomo.model.input.InvalidInputException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How forecasts would have fared on finished projects, beside two simpler methods.
 *
 * @param projects those that gave a checkpoint
 * @param methods empty if none did
 * @param constants present after a refit
 */
public record Backtest(
        int projects,
        int checkpoints,
        List<Score> methods,
        @Nullable Constants constants,
        List<String> notes) {
    private static final int FEW_PROJECTS = 10;

    /** Nine constants need many more outcomes than that. */
    private static final int FEWEST_TO_FIT = 30;

    /** From the items of each project. With {@code refit}, the constants are fitted to them too. */
    public static Backtest of(Map<String, List<WorkItem>> histories, LocalDate today, boolean refit) {
        List<Replay> replays = Replay.ofFinished(histories, today);
        Backtest backtest = refit ? refitted(replays) : of(replays);
        List<String> notes = new ArrayList<>(backtest.notes);
        if (backtest.projects < histories.size()) {
            notes.add("Left out: " + (histories.size() - backtest.projects) + " of the " + histories.size()
                    + " projects, which were too short, never got to 90%, or gained an item in the last 90 days.");
        }
        return new Backtest(backtest.projects, backtest.checkpoints, backtest.methods, backtest.constants, notes);
    }

    public static Backtest of(List<Replay> replays) {
        List<Replay> scored = scored(replays);
        if (scored.isEmpty()) {
            return new Backtest(
                    0,
                    0,
                    List.of(),
                    null,
                    List.of("No project can be replayed. One must have 90% of its points done, the days on which its"
                            + " items were finished, at least 10 items and more than a week of work."));
        }
        List<Trial> pooled = bySource(scored).values().stream()
                .flatMap(own -> pooledTrials(own, Constants.SHIPPED).stream())
                .toList();
        return new Backtest(
                scored.size(),
                pooled.size(),
                List.of(
                        Score.of(Contender.FORECAST, trials(scored, Constants.SHIPPED)),
                        Score.of(Contender.FORECAST_POOLED, pooled),
                        Score.of(Contender.THROUGHPUT_MONTE_CARLO, trials(scored, Rivals::throughput)),
                        Score.of(Contender.ELAPSED_OVER_SHARE, trials(scored, Rivals::elapsedOverShare))),
                null,
                scored.size() < FEW_PROJECTS
                        ? List.of("With fewer than 10 projects these figures are mostly chance, since one project's"
                                + " checkpoints hit or miss together.")
                        : List.of());
    }

    /** The same, with constants fitted to these projects, and each source forecast by those fitted to the others. */
    private static Backtest refitted(List<Replay> replays) {
        if (replays.size() < FEWEST_TO_FIT) {
            throw new InvalidInputException(
                    "refit", "needs " + FEWEST_TO_FIT + " finished projects, and there are " + replays.size());
        }
        Backtest shipped = of(replays);
        Constants constants = Refit.to(replays);
        List<Score> methods = new ArrayList<>(shipped.methods);
        List<String> notes = new ArrayList<>(shipped.notes);
        if (shipped.checkpoints > 0) {
            methods.add(Score.of(Contender.REFITTED, trials(replays, constants)));
            heldOut(replays, methods, notes);
        }
        return new Backtest(shipped.projects, shipped.checkpoints, methods, constants, notes);
    }

    private static void heldOut(List<Replay> replays, List<Score> methods, List<String> notes) {
        List<Trial> trials = new ArrayList<>();
        List<Trial> pooled = new ArrayList<>();
        for (Map.Entry<String, List<Replay>> source : bySource(replays).entrySet()) {
            List<Replay> others = replays.stream()
                    .filter(replay -> !replay.source().equals(source.getKey()))
                    .toList();
            if (others.size() < FEWEST_TO_FIT) {
                notes.add("The refitted figures are in hindsight. To test them, name projects SOURCE/NAME, so that each"
                        + " source can be forecast from " + FEWEST_TO_FIT + " or more projects of the others.");
                return;
            }
            Constants constants = Refit.to(others);
            trials.addAll(trials(source.getValue(), constants));
            pooled.addAll(pooledTrials(source.getValue(), constants));
        }
        methods.add(Score.of(Contender.REFITTED_TO_OTHER_SOURCES, trials));
        methods.add(Score.of(Contender.REFITTED_TO_OTHER_SOURCES_POOLED, pooled));
    }

    private static List<Replay> scored(List<Replay> replays) {
        return replays.stream().filter(replay -> !replay.scored().isEmpty()).toList();
    }

    private static Map<String, List<Replay>> bySource(List<Replay> replays) {
        return replays.stream().collect(Collectors.groupingBy(Replay::source, TreeMap::new, Collectors.toList()));
    }

    /** Each checkpoint learns from those of one organisation's projects that had ended by its day. */
    private static List<Trial> pooledTrials(List<Replay> own, Constants constants) {
        Experience experience = Experience.of(own, constants);
        return trials(
                own,
                at -> constants.forecast(
                        at.evidence(), experience.before(at.standing().today())));
    }

    private static List<Trial> trials(List<Replay> replays, Constants constants) {
        return trials(replays, at -> constants.forecast(at.evidence(), Experience.NONE));
    }

    private static List<Trial> trials(List<Replay> replays, Function<Checkpoint, Quantiles> method) {
        return replays.stream()
                .flatMap(replay -> replay.scored().stream())
                .map(at -> Trial.of(method.apply(at), at.daysLeft()))
                .toList();
    }
}
