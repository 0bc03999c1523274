/** From function, COSMIC and use-case points, adapted code and story points to equivalent new lines. */
package dev.cocomo.model.sizing;
