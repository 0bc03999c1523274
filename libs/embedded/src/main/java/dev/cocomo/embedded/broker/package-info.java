/** A one-node Kafka broker on a folder. */
package dev.cocomo.embedded.broker;
