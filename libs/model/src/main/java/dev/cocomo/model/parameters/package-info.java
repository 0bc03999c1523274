/** The numbers that the equations use, as named and versioned models. */
package dev.cocomo.model.parameters;
