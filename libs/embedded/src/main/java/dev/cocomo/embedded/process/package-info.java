/** Runs the broker or the store as a process of its own. */
package dev.cocomo.embedded.process;
