/** Reads and writes CSV and spreadsheets. Start at {@link dev.cocomo.formats.table.TableReader}. */
package dev.cocomo.formats.table;
