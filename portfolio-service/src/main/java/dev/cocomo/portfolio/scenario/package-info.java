/** The portfolio as it would be if some projects were moved or dropped, and saving, applying and undoing that. */
package dev.cocomo.portfolio.scenario;
