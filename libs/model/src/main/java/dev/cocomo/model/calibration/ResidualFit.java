package dev.cocomo.model.calibration;

/**
 * A predictor of the log residual, ln(actual / estimate), fitted on some projects. It also knows, without refitting,
 * what it would have said had one or two of those projects been left out.
 */
sealed interface ResidualFit permits LineFit, KernelFit {

    /** The residual that the straight-line part predicts at 1 KSLOC. It goes into A. */
    double intercept();

    /** How that part grows with log size. It goes into B. */
    double slope();

    double predict(Observation project);

    /** Element i is project i's residual minus what the other projects predict for it. */
    double[] heldOutErrors();

    /** Element i is the prediction for a new project by the fit that leaves project i out. */
    double[] predictWithoutEach(Observation project);

    /** Element [j][i] is project i's error when both i and j are left out. The diagonal is unused. */
    double[][] pairErrors(Progress progress);
}
