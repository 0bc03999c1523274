/** The commands that forecast a backlog from a tracker's export. */
package dev.cocomo.cli.forecast;
