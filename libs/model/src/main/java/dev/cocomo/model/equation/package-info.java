/**
 * The equations of the COCOMO II Model Definition Manual, each written once, in its symbols and on plain numbers.
 * Estimates, simulations, plans, comparisons and maintenance all call them. They check nothing: their callers have.
 */
package dev.cocomo.model.equation;
