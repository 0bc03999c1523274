/** Madachy's rules about ratings that are dangerous together. */
package dev.cocomo.model.risk;
