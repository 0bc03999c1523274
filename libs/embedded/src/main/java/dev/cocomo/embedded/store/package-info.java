/** A MongoDB-protocol store on one file, which keeps documents in id order and syncs before it answers. */
package dev.cocomo.embedded.store;
