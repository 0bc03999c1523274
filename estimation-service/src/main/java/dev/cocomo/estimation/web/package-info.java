/** The pages. Their templates and scripts are this module's resources under {@code workbench} and {@code trackers}. */
package dev.cocomo.estimation.web;
