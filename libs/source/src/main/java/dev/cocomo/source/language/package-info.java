/** Counts the logical and physical lines of one file: a table-driven scanner, and each language's statement rules. */
package dev.cocomo.source.language;
