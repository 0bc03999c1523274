/** Starts the product for a suite, and talks to it. */
package dev.cocomo.benchmarks.server;
