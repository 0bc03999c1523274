/** What changed between two states of the portfolio, and why. */
package dev.cocomo.portfolio.comparison;
