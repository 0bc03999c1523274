/** Standing orders to calibrate again, and the acceptance of results that are good enough. */
package dev.cocomo.calibration.recalibration;
