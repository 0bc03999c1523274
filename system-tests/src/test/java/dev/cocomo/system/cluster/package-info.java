/** The four packaged services as separate processes, on one broker and store. */
package dev.cocomo.system.cluster;
