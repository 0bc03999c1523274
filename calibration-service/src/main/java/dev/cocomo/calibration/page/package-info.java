/** The pages under {@code /calibration}, and the views that they show. */
package dev.cocomo.calibration.page;
