/** The portfolio as it would be if some projects were different. Nothing is stored. */
package dev.cocomo.portfolio.scenario;
