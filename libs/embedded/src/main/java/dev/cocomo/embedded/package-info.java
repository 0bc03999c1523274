/** A Kafka broker and a MongoDB-protocol store that run inside the JVM, on loopback. */
package dev.cocomo.embedded;
