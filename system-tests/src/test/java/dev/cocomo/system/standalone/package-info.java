/** The standalone application through its command line and API: starting, crashing, backing up and restoring. */
package dev.cocomo.system.standalone;
