/** Levelling a portfolio, beside a greedy pass. */
package dev.cocomo.benchmarks.levelling;
