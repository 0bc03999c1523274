/** The entry point of the commands that need no server. */
package dev.cocomo.cli;
