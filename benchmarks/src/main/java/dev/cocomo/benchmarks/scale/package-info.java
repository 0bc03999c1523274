/** Times imports, portfolio reads and a recalibration among many projects. */
package dev.cocomo.benchmarks.scale;
