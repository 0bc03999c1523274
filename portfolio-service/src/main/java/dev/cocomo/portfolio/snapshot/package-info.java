/** The portfolio as it stood at a moment, taken by hand or on a schedule. */
package dev.cocomo.portfolio.snapshot;
