/** Times calibrations of invented archives. */
package dev.cocomo.benchmarks.calibration;
