/** Times a change until the portfolio's stream shows it. */
package dev.cocomo.benchmarks.stream;
