/** The topics and the records on them. A client reads and writes their JSON with {@code Json} from the formats library. */
package dev.cocomo.events;
