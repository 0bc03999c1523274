/** Holds the routes and events to their documents, and to those of each release. */
package dev.cocomo.system.contract;
