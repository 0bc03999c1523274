/** Reads the reports of line counters. Start at {@link dev.cocomo.formats.counter.CounterReport}. */
package dev.cocomo.formats.counter;
