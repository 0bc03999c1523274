/** Models and their versions, adopting calibrations, and re-estimating the projects that follow a model. */
package dev.cocomo.estimation.model;
