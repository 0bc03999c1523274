/** Calibration jobs: their queue, the runner that any replica can take over from, and their results. */
package dev.cocomo.calibration.job;
