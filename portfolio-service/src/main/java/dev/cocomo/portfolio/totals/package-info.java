/** Sums and their uncertainty, for all projects or by group. */
package dev.cocomo.portfolio.totals;
