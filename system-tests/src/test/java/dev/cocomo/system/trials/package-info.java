/** Checks that take too long for every build. Only the Maven profile {@code trials} runs them. */
package dev.cocomo.system.trials;
