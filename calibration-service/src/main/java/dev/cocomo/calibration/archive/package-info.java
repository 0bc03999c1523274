/** Archives of finished projects: their storage in chunks, their edits and their downloads. */
package dev.cocomo.calibration.archive;
