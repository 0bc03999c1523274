/** Receives events: waits out outages, and sets aside what can never apply. */
package dev.cocomo.kit.inbox;
