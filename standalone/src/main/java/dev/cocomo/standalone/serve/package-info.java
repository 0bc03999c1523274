/** The command that runs the four services, with their broker and store, in one process. */
package dev.cocomo.standalone.serve;
