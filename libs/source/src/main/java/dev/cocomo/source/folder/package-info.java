/** Counts a folder of source code: which files belong in the count, what they add up to, and the project that they make. */
package dev.cocomo.source.folder;
