/** An optional copy of the portfolio in PostgreSQL, for reporting tools. */
package dev.cocomo.portfolio.mart;
