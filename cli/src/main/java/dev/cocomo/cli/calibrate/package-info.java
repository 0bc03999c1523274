/** The command that calibrates a model on a file of finished projects, without a server. */
package dev.cocomo.cli.calibrate;
