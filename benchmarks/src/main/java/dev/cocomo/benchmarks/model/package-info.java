/** Times the equations and the simulation beside bare loops. */
package dev.cocomo.benchmarks.model;
