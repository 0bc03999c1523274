/** Loads a route of the product beside a bare one. */
package dev.cocomo.benchmarks.route;
