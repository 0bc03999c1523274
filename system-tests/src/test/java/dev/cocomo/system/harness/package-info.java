/** Starts the packaged product and its commands as processes. Tests share its servers wherever they can. */
package dev.cocomo.system.harness;
