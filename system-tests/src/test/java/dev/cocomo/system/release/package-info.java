/** Holds today's build to the records in {@code releases}: the data that each stored, and the API that it promised. */
package dev.cocomo.system.release;
