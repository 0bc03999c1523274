/** The portfolio's pages. */
package dev.cocomo.portfolio.page;
