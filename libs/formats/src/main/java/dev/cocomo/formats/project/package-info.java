/** Projects in files of any kind. Start at {@link dev.cocomo.formats.project.ProjectReader}. */
package dev.cocomo.formats.project;
