/** The pages for projects and models. Their templates and scripts are this module's resources under {@code workbench}. */
package dev.cocomo.estimation.workbench;
