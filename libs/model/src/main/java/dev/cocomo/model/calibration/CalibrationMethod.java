package dev.cocomo.model.calibration;

import java.util.List;

/** What a calibration may change. Each also fits the schedule constant C, where schedules are known. */
public enum CalibrationMethod {
    /** The constant A. */
    CONSTANT(5),
    /** A and the exponent B, and for the schedule D as well. */
    EXPONENT(20),
    /** A, B and the strength of every driver, each held near its starting value unless the archive says otherwise. */
    DRIVERS(10),
    /** As {@link #DRIVERS}, plus what similar finished projects took. */
    ANALOGY(10);

    private final int advisedProjects;

    CalibrationMethod(int advisedProjects) {
        this.advisedProjects = advisedProjects;
    }

    /** With fewer projects than this, the result carries a warning. */
    public int advisedProjects() {
        return advisedProjects;
    }

    ResidualFit fit(List<Observation> projects, Progress progress) {
        return switch (this) {
            case CONSTANT -> new LineFit(projects, false);
            case EXPONENT -> new LineFit(projects, true);
            case DRIVERS -> new KernelFit(projects, List.of(Neighbourhood.NONE), progress);
            case ANALOGY ->
                new KernelFit(
                        projects, Neighbourhood.grid(!projects.get(0).strata.isEmpty()), progress);
        };
    }
}
