/** Holds the Kubernetes, Compose and monitoring files to the packaged services. */
package dev.cocomo.system.deploy;
