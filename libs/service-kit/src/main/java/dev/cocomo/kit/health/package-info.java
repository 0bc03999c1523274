/** What a process waits for before it reports that it is ready. */
package dev.cocomo.kit.health;
