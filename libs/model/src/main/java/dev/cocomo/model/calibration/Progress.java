package dev.cocomo.model.calibration;

/** Hears how far a calibration has come. Throwing from {@link #reached} cancels it: the exception reaches the caller. */
@FunctionalInterface
public interface Progress {

    Progress IGNORED = fraction -> {};

    /** Called often, on the calibrating thread, with a fraction from 0 to 1 that never falls. */
    void reached(double fraction);

    /** The progress of a step that takes the whole from {@code start} to {@code end}. */
    default Progress between(double start, double end) {
        return fraction -> reached(start + fraction * (end - start));
    }

    /** The progress of step {@code index}, counted from 0, out of {@code count} equal steps. */
    default Progress step(int index, int count) {
        return between((double) index / count, (index + 1.0) / count);
    }
}
