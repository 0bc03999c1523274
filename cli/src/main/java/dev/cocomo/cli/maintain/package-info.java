/** The command that projects a project's maintenance, without a server. */
package dev.cocomo.cli.maintain;
