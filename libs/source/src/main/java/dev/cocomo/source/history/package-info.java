/** Sizes the change between two commits, and a year's change, from a git repository that is only ever read. */
package dev.cocomo.source.history;
