/** The effort and schedule equations. Start at {@link dev.cocomo.model.estimate.Estimator}. */
package dev.cocomo.model.estimate;
