/** Holds today's build to the data that each release in {@code releases} stored. */
package dev.cocomo.system.release;
