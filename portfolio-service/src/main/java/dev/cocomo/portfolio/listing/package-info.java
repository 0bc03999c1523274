/** Sorted, searched and paged lists of projects. */
package dev.cocomo.portfolio.listing;
