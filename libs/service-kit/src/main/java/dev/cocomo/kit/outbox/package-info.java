/** Sends the events of stored documents, at once and again after a crash. */
package dev.cocomo.kit.outbox;
