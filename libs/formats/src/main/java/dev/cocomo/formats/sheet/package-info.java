/**
 * What the columns and rows of a sheet mean, where tables of modules and archives agree: headings, units, sizes and
 * totals. Start at {@link dev.cocomo.formats.sheet.Sheet}.
 */
package dev.cocomo.formats.sheet;
