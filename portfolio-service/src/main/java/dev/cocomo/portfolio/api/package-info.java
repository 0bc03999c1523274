/** The portfolio's routes, which answer as JSON or as tables. */
package dev.cocomo.portfolio.api;
