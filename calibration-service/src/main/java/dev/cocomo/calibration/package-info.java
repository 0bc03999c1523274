/** Keeps archives of finished projects and fits models to them. */
package dev.cocomo.calibration;
