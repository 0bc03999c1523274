/** The gauges that alerts watch. */
package dev.cocomo.kit.metrics;
