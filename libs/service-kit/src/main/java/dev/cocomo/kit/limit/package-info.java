/** Bounds the size of request bodies and the heavy work in progress, as each route declares. */
package dev.cocomo.kit.limit;
