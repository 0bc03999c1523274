/** The fault run that docs/faults.md describes. */
package dev.cocomo.system.faults;
