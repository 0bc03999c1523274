/** Reads a file into an archive, or previews what it would add. */
package dev.cocomo.calibration.imports;
