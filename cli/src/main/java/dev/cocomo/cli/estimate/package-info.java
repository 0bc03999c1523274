/** The command that estimates a project from a file or from flags, without a server. */
package dev.cocomo.cli.estimate;
