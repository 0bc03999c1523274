/** Phases, activities and the month-by-month staffing plan. */
package dev.cocomo.model.phase;
