/** Times work-item events beside a bare consumer. */
package dev.cocomo.benchmarks.events;
