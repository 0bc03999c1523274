/** Reads the project files of the USC tool. Start at {@link dev.cocomo.formats.est.EstReader}. */
package dev.cocomo.formats.est;
