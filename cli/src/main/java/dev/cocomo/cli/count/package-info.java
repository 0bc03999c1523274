/** The {@code count} command. */
package dev.cocomo.cli.count;
