/** The pages, in a browser. */
package dev.cocomo.benchmarks.page;
