/** What a process waits for before it reports that it is ready, and whether it is live. */
package dev.cocomo.kit.health;
