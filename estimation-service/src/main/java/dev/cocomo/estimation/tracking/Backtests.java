package dev.cocomo.estimation.tracking;

import dev.cocomo.model.forecast.Backtest;
import jakarta.inject.Singleton;

/** Replays the tracked projects that have finished. */
@Singleton
public final class Backtests {
    private final TrackedProjects tracked;
    private final Lessons lessons;

    Backtests(TrackedProjects tracked, Lessons lessons) {
        this.tracked = tracked;
        this.lessons = lessons;
    }

    public Backtest run() {
        return Backtest.of(
                tracked.scan().flatMap(state -> lessons.replay(state).stream()).toList());
    }
}
