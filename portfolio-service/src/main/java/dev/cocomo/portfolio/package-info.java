/** Adds up projects and their maintenance across the organisation, from events alone. */
package dev.cocomo.portfolio;
