/** The organisation's assumptions: exchange rates, capacity, correlation and the schedule of snapshots. */
package dev.cocomo.portfolio.settings;
