/** Tries again, with back-off, after a lost write or an outage. */
package dev.cocomo.kit.retry;
