/** The manual, as pages of the product. */
package dev.cocomo.estimation.help;
