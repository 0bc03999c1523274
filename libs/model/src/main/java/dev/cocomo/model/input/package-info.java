/** Errors that name their field, and the marks that say how a type is written in files. */
package dev.cocomo.model.input;
