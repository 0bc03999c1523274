/** Cost drivers, scale factors, their ratings and the tables that give those a value. */
package dev.cocomo.model.rating;
