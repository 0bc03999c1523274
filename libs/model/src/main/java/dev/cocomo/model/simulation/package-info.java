/** Seeded Monte Carlo runs. Start at {@link dev.cocomo.model.simulation.MonteCarlo}. */
package dev.cocomo.model.simulation;
