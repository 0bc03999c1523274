/** Estimates, phases, staffing, simulation and planning, of a stored or a posted project. Nothing here is stored. */
package dev.cocomo.estimation.analysis;
