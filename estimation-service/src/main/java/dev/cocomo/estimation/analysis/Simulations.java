package dev.cocomo.estimation.analysis;

import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.model.simulation.MonteCarlo;
import dev.cocomo.model.simulation.Simulation;
import dev.cocomo.model.simulation.SimulationSettings;
import jakarta.inject.Singleton;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Runs Monte Carlo simulations a few at a time, since each takes every core and up to 24 MB. */
@Singleton
public final class Simulations {
    private static final int AT_ONCE = 2;
    private static final int LONGEST_WAIT_SECONDS = 15;

    private final Semaphore turns = new Semaphore(AT_ONCE, true);

    public Simulation run(Subject subject, SimulationSettings settings) {
        awaitTurn();
        try {
            return MonteCarlo.simulate(subject.project(), subject.model(), settings, subject.progress());
        } finally {
            turns.release();
        }
    }

    private void awaitTurn() {
        try {
            if (!turns.tryAcquire(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS)) {
                throw new RefusedException(
                        RefusedException.Reason.BUSY, "Other simulations are running. Try again shortly.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw RefusedException.unavailable("The service is stopping. Try again shortly.");
        }
    }
}
