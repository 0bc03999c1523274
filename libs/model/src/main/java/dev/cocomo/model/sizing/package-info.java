/** From function points, adapted code and story points to equivalent new lines. */
package dev.cocomo.model.sizing;
