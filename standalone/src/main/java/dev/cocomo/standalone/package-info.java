/** The command line's entry point, which gathers its commands. */
package dev.cocomo.standalone;
