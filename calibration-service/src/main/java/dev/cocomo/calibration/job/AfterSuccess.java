package dev.cocomo.calibration.job;

/** Hears of each job that succeeds, at least once. */
public interface AfterSuccess {
    void succeeded(Job job);
}
