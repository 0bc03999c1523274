/** An estimate as text for a terminal, and as tables to export. */
package dev.cocomo.formats.report;
