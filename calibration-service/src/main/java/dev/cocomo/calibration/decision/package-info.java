/** The API of calibrations: starting and reading one, and accepting or withdrawing its result. */
package dev.cocomo.calibration.decision;
