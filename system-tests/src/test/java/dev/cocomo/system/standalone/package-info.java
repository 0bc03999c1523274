/** Standalone installations of their own: unpacked from the archives, loaded with the demo, or killed. */
package dev.cocomo.system.standalone;
