/**
 * Fits a model to finished projects and measures it on projects that the fit never saw. Start at {@link
 * dev.cocomo.model.calibration.Calibrator}.
 *
 * <p>Every method predicts the log residual, ln(actual / estimate): {@code LineFit} as the USC tool does, and {@code
 * KernelFit} as a Gaussian process. {@code CrossValidation} holds projects out, {@code Jackknife} learns intervals from
 * their errors, and {@code Refit} turns a fit back into a model.
 */
package dev.cocomo.model.calibration;
