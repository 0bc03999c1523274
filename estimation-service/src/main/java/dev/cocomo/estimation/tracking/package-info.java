/** Tracker connections, webhooks, resyncs and change events, the backlogs that they build, and progress. */
package dev.cocomo.estimation.tracking;
