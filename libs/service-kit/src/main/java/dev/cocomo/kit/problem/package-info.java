/** Refusals, outages and the problem details that report them. */
package dev.cocomo.kit.problem;
