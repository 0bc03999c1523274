/** Runs the suites and prints each figure beside its baseline. */
package dev.cocomo.benchmarks;
