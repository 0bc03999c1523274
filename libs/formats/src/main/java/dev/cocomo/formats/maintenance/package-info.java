/** A maintenance projection as text and tables, and yearly change read from counts of lines. */
package dev.cocomo.formats.maintenance;
