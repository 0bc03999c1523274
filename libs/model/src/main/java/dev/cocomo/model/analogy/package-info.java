/**
 * Estimation by analogy: what a calibrated model remembers of finished projects, and how it corrects an estimate by
 * those that resemble it. {@link dev.cocomo.model.analogy.Analogy} is the entry point; the calibration package fits it.
 */
package dev.cocomo.model.analogy;
