/** Adds projects to an archive when the estimation service marks them finished. */
package dev.cocomo.calibration.finished;
