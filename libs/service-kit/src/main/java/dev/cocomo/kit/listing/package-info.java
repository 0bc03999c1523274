/** Sorts a list that is held in memory, and pages through it while it changes. */
package dev.cocomo.kit.listing;
