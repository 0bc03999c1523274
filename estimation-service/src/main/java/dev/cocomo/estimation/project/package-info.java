/** Projects, with their modules, history, snapshots and comparisons. Every change goes through {@code Projects}. */
package dev.cocomo.estimation.project;
