/** A running standalone server through its command line and API: what it refuses, calibrating, backing up and restoring. */
package dev.cocomo.system.serving;
