/** Times the launcher from a standing start. */
package dev.cocomo.benchmarks.command;
