/** Documents reached by id and written conditionally, with or without events. */
package dev.cocomo.kit.store;
