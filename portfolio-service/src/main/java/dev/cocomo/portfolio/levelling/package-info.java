/** Proposes the delays with which the portfolio fits its capacity lines and budgets. Nothing is stored. */
package dev.cocomo.portfolio.levelling;
