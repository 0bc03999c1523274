/** The exports and webhooks of issue trackers, and how work items are made of their issues. */
package dev.cocomo.formats.tracker;
