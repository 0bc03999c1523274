/** A project's estimate, warnings and explanation. Start at {@link dev.cocomo.model.estimate.Estimator}. */
package dev.cocomo.model.estimate;
