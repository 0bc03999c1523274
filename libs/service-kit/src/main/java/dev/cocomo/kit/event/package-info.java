/** Kafka itself: its clients and topics, and events as CloudEvents records. */
package dev.cocomo.kit.event;
